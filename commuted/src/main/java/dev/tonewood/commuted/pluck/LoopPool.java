package dev.tonewood.commuted.pluck;

import dev.tonewood.string.loop.Loop;
import dev.tonewood.string.loop.LoopFilter;
import dev.tonewood.string.loop.LoopWorkspace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The delay loops of plucked instruments that play on one thread. A loop has memory for any pitch,
 * so it is large, and a voice holds one only while it rings.
 */
public final class LoopPool {
  /** The most that are made in advance, however many instruments ask: 160 ringing strings. */
  private static final int MOST_RESERVED = 320;

  private final double sampleRateHz;
  private final boolean reference;
  private final List<Loop> idle = new ArrayList<>(MOST_RESERVED);
  private @Nullable LoopWorkspace work;
  private int reserved;

  /**
   * Makes nothing yet.
   *
   * @param reference whether to run the loops by their plain definition, slowly
   */
  public LoopPool(double sampleRateHz, boolean reference) {
    this.sampleRateHz = sampleRateHz;
    this.reference = reference;
  }

  /** Makes more loops now, and has their kernel compiled. From then on it never allocates. */
  synchronized void reserve(int count, LoopFilter any) {
    int wanted = Math.min(MOST_RESERVED, reserved + count);
    for (; reserved < wanted; reserved++) {
      idle.add(newLoop(any));
    }
    if (!reference) {
      LoopWorkspace.warmUpMeanwhile();
    }
  }

  /** A loop at rest with this filter and period, or null if all that were reserved are ringing. */
  @Nullable Loop take(LoopFilter filter, double periodFrames) {
    if (idle.isEmpty() && reserved > 0) {
      return null;
    }
    Loop loop = idle.isEmpty() ? newLoop(filter) : idle.remove(idle.size() - 1);
    loop.reset(filter, periodFrames);
    return loop;
  }

  void giveBack(Loop loop) {
    idle.add(loop);
  }

  private Loop newLoop(LoopFilter filter) {
    if (work == null) {
      work = new LoopWorkspace(sampleRateHz, reference);
    }
    return new Loop(filter, sampleRateHz, work);
  }
}
