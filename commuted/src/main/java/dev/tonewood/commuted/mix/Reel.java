package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.string.modal.HopSum;
import dev.tonewood.string.modal.HopTransform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whole blocks of a mixer's strings, which have yet to go through the bodies and the room. Another
 * thread may finish them, reel after reel in order, and gets the very samples that the mixer would.
 */
public final class Reel {
  private final Acoustics acoustics;
  private final List<MixBlock> blocks = new ArrayList<>();
  private final List<HopSum> hops = new ArrayList<>();
  private @Nullable HopTransform transform;
  private int count;
  private int hopCount;

  Reel(Acoustics acoustics) {
    this.acoustics = acoustics;
  }

  /** Does the part of {@link #finish} that needs no other reel, and so may be done in any order. */
  public void transformHops() {
    for (int i = 0; i < hopCount; i++) {
      hops.get(i).samples();
    }
  }

  /** Writes the recorded frames at the start of both arrays, and empties the reel. */
  public void finish(float[] left, float[] right) {
    for (int i = 0; i < count; i++) {
      int frames = Performer.BLOCK_FRAMES;
      acoustics.render(blocks.get(i), 0, frames, left, right, i * frames);
    }
    count = 0;
    hopCount = 0;
  }

  HopSum copy(HopSum hop) {
    if (transform == null) {
      transform = hop.newTransform();
    }
    if (hopCount == hops.size()) {
      hops.add(new HopSum(transform));
    }
    HopSum copy = hops.get(hopCount++);
    copy.setTo(hop);
    return copy;
  }

  MixBlock next() {
    if (count == blocks.size()) {
      blocks.add(new MixBlock(this));
    }
    return blocks.get(count++);
  }
}
