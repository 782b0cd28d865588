package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Performer;
import java.util.Arrays;

/** One hop of the sum of a performer's strings, which is handed out block by block. */
final class Bridge {
  /** Each frame's mid, and then its side. */
  final float[] sound;

  private int blockStart;
  private boolean moving;

  Bridge(int hopFrames) {
    sound = new float[2 * hopFrames];
  }

  boolean isMoving() {
    return moving;
  }

  /** Comes to rest, and the next sound begins a hop. */
  void stop() {
    Arrays.fill(sound, 0);
    blockStart = 0;
    moving = false;
  }

  /** Returns the hop's frame for a frame of this block, at which something will be added. */
  int startAt(int frame) {
    moving = true;
    return blockStart + frame;
  }

  /** Moves on by a block, and tells whether a new hop has to be made. */
  boolean nextBlock() {
    blockStart = (blockStart + Performer.BLOCK_FRAMES) % (sound.length / 2);
    return blockStart == 0;
  }

  void addTo(float[] midOut, float[] sideOut, int from, int to) {
    for (int n = from; n < to; n++) {
      midOut[n] += sound[2 * (blockStart + n)];
      sideOut[n] += sound[2 * (blockStart + n) + 1];
    }
  }
}
