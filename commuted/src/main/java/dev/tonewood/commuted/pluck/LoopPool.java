package dev.tonewood.commuted.pluck;

import dev.tonewood.string.loop.Loop;
import dev.tonewood.string.loop.LoopFilter;
import dev.tonewood.string.loop.LoopWorkspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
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

  /** Those that another thread has made, and that have yet to be played. */
  private final Queue<Loop> delivered = new ConcurrentLinkedQueue<>();

  private @Nullable LoopWorkspace work;
  private volatile int reserved;

  /**
   * Makes nothing yet.
   *
   * @param reference whether to run the loops by their plain definition, slowly
   */
  public LoopPool(double sampleRateHz, boolean reference) {
    this.sampleRateHz = sampleRateHz;
    this.reference = reference;
  }

  /** Makes more loops on any thread, and has their kernel compiled. Taking then never allocates. */
  synchronized void reserve(int count, LoopFilter any) {
    int wanted = Math.min(MOST_RESERVED, reserved + count);
    for (int made = reserved; made < wanted; made++) {
      delivered.add(newLoop(any));
    }
    reserved = wanted;
    if (!reference) {
      LoopWorkspace.warmUpMeanwhile();
    }
  }

  /** A loop at rest with this filter and period, or null if all that were reserved are ringing. */
  @Nullable Loop take(LoopFilter filter, double periodFrames) {
    Loop loop = idle.isEmpty() ? delivered.poll() : idle.remove(idle.size() - 1);
    if (loop == null && reserved == 0) {
      loop = newLoop(filter);
    }
    if (loop != null) {
      loop.reset(filter, periodFrames);
    }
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
