package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.string.modal.Hop;
import dev.tonewood.string.modal.HopSum;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Voices whose hops begin together, and one hop of their sum, which is handed out block by block.
 */
final class Bridge {
  final List<PianoVoice> voices = new ArrayList<>(NoteOn.IDS);

  private final HopSum ringing;
  private final int restFrame;

  private final int shortFrames;
  private int hopFrames;
  private int blockStart;
  private boolean holdsRinging;

  /** A first sound's block starts at {@code restFrame} of a short hop. */
  Bridge(Hop shortHop, int restFrame) {
    this.restFrame = restFrame;
    shortFrames = shortHop.frames();
    ringing = shortHop.newSum();
    stop();
  }

  /** The most partials that its voices can have ringing. */
  int load() {
    int partials = 0;
    for (int i = 0; i < voices.size(); i++) {
      partials += voices.get(i).mostPartials();
    }
    return partials;
  }

  /** Begins a hop with the strings that have been rung. */
  void take(Hop hop) {
    hop.take(ringing);
    hopFrames = hop.frames();
    holdsRinging = true;
  }

  /** Those strings, unless they have been given up already. */
  @Nullable HopSum giveUpRinging() {
    boolean held = holdsRinging;
    holdsRinging = false;
    return held ? ringing : null;
  }

  void stop() {
    holdsRinging = false;
    hopFrames = shortFrames;
    blockStart = restFrame;
  }

  /** The length of the hop that is under way. */
  int hopFrames() {
    return hopFrames;
  }

  int frameOf(int blockFrame) {
    return blockStart + blockFrame;
  }

  /** Moves on by a block, and tells whether a new hop has to be made. */
  boolean nextBlock() {
    blockStart = (blockStart + Performer.BLOCK_FRAMES) % hopFrames;
    holdsRinging &= blockStart != 0;
    return blockStart == 0;
  }

  /** Adds the attacks, and the ringing strings unless they have been given up. */
  void addTo(float[] mid, float[] side, int from, int to) {
    for (int i = 0; i < voices.size(); i++) {
      voices.get(i).replay(blockStart, mid, side, from, to);
    }
    if (holdsRinging) {
      float[] samples = ringing.samples();
      for (int n = from; n < to; n++) {
        mid[n] += samples[blockStart + n];
        side[n] += samples[hopFrames + blockStart + n];
      }
    }
  }
}
