package dev.tonewood.dsp.kernel;

import java.util.concurrent.locks.LockSupport;

/**
 * Hands out a kernel's plain twin until its Vector API twin is compiled and has proved faster.
 *
 * <p>Vector code runs hundreds of times too slowly before C2 has compiled it, so it is rehearsed
 * away from the audio. The twins give the same bits, so the moment of the switch cannot be heard
 * and renders stay repeatable.
 *
 * @param <K> the kernel's interface
 */
public abstract class KernelSwitch<K> {
  private static final long LONGEST_WARM_UP_NANOS = 4_000_000_000L;
  private static final int REHEARSALS_A_ROUND = 20;
  private static final long LONGEST_PAUSE_NANOS = 10_000_000;
  private static final long SETTLED_NANOS = 150_000_000;

  private final K plain;
  private volatile K current;
  private boolean tried;
  private volatile boolean settled;
  // Counted without a lock: a lost count only moves the warm-up a little.
  private int usesBeforeWarmUp;

  /**
   * Starts on the plain twin.
   *
   * @param usesBeforeWarmUp how many calls of {@link #countUse} show a job long enough to repay a
   *     warm-up, which costs half a second on another core
   */
  protected KernelSwitch(K plain, int usesBeforeWarmUp) {
    this.plain = plain;
    this.current = plain;
    this.usesBeforeWarmUp = usesBeforeWarmUp;
  }

  /** Makes the vector twin. It is called only where the Vector API is present. */
  protected abstract K newVectorTwin();

  /** Runs a twin on scratch data for some microseconds, through every branch that it has. */
  protected abstract void rehearse(K kernel);

  /** The twin to use now. */
  public final K current() {
    return current;
  }

  /** Counts a use towards a warm-up. Once one has begun, this neither allocates nor locks. */
  public final void countUse() {
    if (usesBeforeWarmUp > 0 && --usesBeforeWarmUp == 0) {
      start(this::switchOver);
    }
  }

  /**
   * Has another thread switch to the faster twin, once that is wholly compiled and so allocates
   * nothing.
   */
  public final void warmUpMeanwhile() {
    usesBeforeWarmUp = 0;
    if (!settled && VectorPath.isAvailableTo(getClass())) {
      start(this::warmUp);
    }
  }

  private static void start(Runnable job) {
    Thread thread = new Thread(job, "tonewood-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns once the faster twin is wholly compiled and in use. */
  public final synchronized void warmUp() {
    usesBeforeWarmUp = 0;
    K faster = faster();
    if (faster != plain && !settled) {
      settle(faster);
    }
    settled = true;
    current = faster;
  }

  private synchronized void switchOver() {
    current = faster();
  }

  private K faster() {
    if (tried) {
      return current;
    }
    tried = true;
    if (!VectorPath.isAvailableTo(getClass())) {
      return plain;
    }
    K vector = newVectorTwin();
    return overtakesPlain(vector) ? vector : plain;
  }

  private boolean overtakesPlain(K vector) {
    long start = System.nanoTime();
    long plainNanos = Long.MAX_VALUE;
    while (System.nanoTime() - start < LONGEST_WARM_UP_NANOS) {
      plainNanos = Math.min(plainNanos, nanosForRound(plain));
      long nanos = nanosForRound(vector);
      if (nanos < plainNanos) {
        return true;
      }
      // Most of the wait is for the compiler, which may need this core.
      LockSupport.parkNanos(Math.min(nanos, LONGEST_PAUSE_NANOS));
    }
    return false;
  }

  // A twin that is only partly compiled may already win, but it still allocates its vectors. So
  // the rehearsal goes on until it has stopped getting faster.
  private void settle(K vector) {
    long improvedAt = System.nanoTime();
    long bestNanos = Long.MAX_VALUE;
    while (System.nanoTime() - improvedAt < SETTLED_NANOS) {
      long nanos = nanosForRound(vector);
      if (nanos < bestNanos - bestNanos / 8) {
        bestNanos = nanos;
        improvedAt = System.nanoTime();
      }
    }
  }

  private long nanosForRound(K kernel) {
    long start = System.nanoTime();
    for (int i = 0; i < REHEARSALS_A_ROUND; i++) {
      rehearse(kernel);
    }
    return System.nanoTime() - start;
  }
}
