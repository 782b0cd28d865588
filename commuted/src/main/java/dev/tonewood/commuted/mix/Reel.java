package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.play.Performer;
import java.util.ArrayList;
import java.util.List;

/**
 * Whole blocks of a mixer's strings, which have yet to go through the bodies and the room. Another
 * thread may finish them, reel after reel in order, and gets the very samples that the mixer would.
 */
public final class Reel {
  private final Acoustics acoustics;
  private final List<MixBlock> blocks = new ArrayList<>();
  private int count;

  Reel(Acoustics acoustics) {
    this.acoustics = acoustics;
  }

  /** Writes the recorded frames at the start of both arrays, and empties the reel. */
  public void finish(float[] left, float[] right) {
    for (int i = 0; i < count; i++) {
      int frames = Performer.BLOCK_FRAMES;
      acoustics.render(blocks.get(i), 0, frames, left, right, i * frames);
    }
    count = 0;
  }

  MixBlock next() {
    if (count == blocks.size()) {
      blocks.add(new MixBlock());
    }
    return blocks.get(count++);
  }
}
