package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.dsp.signal.Blocks;
import dev.tonewood.string.modal.Hop;
import dev.tonewood.string.modal.HopSum;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One hop of the sum of a performer's strings, which is handed out block by block. */
final class Bridge {
  /** Each frame's mid, and then its side. */
  private final float[] sound;

  private final HopSum ringing;

  private int blockStart;
  private boolean moving;
  private boolean holdsRinging;
  private boolean holdsSound;

  Bridge(Hop hop) {
    sound = new float[2 * hop.frames()];
    ringing = hop.newSum();
  }

  boolean isMoving() {
    return moving;
  }

  /** Begins a hop with the strings that have been rung. */
  void take(Hop hop) {
    hop.take(ringing);
    holdsRinging = true;
    holdsSound = false;
  }

  /** Those strings, unless they have been given up or played. */
  @Nullable HopSum giveUpRinging() {
    boolean held = holdsRinging;
    holdsRinging = false;
    return held ? ringing : null;
  }

  /** The hop's frames, for attacks to be added to. */
  float[] attacks() {
    if (holdsRinging) {
      System.arraycopy(ringing.samples(), 0, sound, 0, sound.length);
    } else if (!holdsSound) {
      Arrays.fill(sound, 0);
    }
    holdsRinging = false;
    holdsSound = true;
    return sound;
  }

  /** Comes to rest, and the next sound begins a hop. */
  void stop() {
    holdsRinging = false;
    holdsSound = false;
    blockStart = 0;
    moving = false;
  }

  /** Returns the hop's frame for a frame of this block, at which something will be added. */
  int startAt(int frame) {
    moving = true;
    return frameOf(frame);
  }

  int frameOf(int blockFrame) {
    return blockStart + blockFrame;
  }

  /** Moves on by a block, and tells whether a new hop has to be made. */
  boolean nextBlock() {
    blockStart = (blockStart + Performer.BLOCK_FRAMES) % (sound.length / 2);
    return blockStart == 0;
  }

  void addTo(float[] midOut, float[] sideOut, int from, int to) {
    if (holdsRinging || holdsSound) {
      Blocks.addInterleaved(attacks(), blockStart, midOut, sideOut, from, to);
    }
  }
}
