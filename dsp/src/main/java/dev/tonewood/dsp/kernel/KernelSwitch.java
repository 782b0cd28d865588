package dev.tonewood.dsp.kernel;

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
  private static final long SETTLED_NANOS = 150_000_000;

  private final K plain;
  private volatile K current;
  private boolean warm;
  // Counted without a lock: a lost count only moves the warm-up a little.
  private int usesBeforeWarmUp;

  /**
   * Starts on the plain twin.
   *
   * @param usesBeforeWarmUp how many calls of {@link #current} show a job long enough to repay a
   *     warm-up, which costs most of a second on another core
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

  /** The twin to use now. After {@link #warmUp} this neither allocates nor locks. */
  public final K current() {
    if (usesBeforeWarmUp > 0 && --usesBeforeWarmUp == 0) {
      Thread thread = new Thread(this::warmUp, "tonewood-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
    return current;
  }

  /** Returns once the faster twin is compiled and in use. */
  public final synchronized void warmUp() {
    usesBeforeWarmUp = 0;
    if (warm) {
      return;
    }
    warm = true;
    if (VectorPath.isAvailableTo(getClass())) {
      K vector = newVectorTwin();
      if (overtakesPlain(vector)) {
        current = vector;
      }
    }
  }

  // A twin that is only partly compiled may already win, but it still allocates its vectors. So
  // the rehearsal goes on until it has stopped getting faster.
  private boolean overtakesPlain(K vector) {
    long start = System.nanoTime();
    long improvedAt = start;
    long plainNanos = Long.MAX_VALUE;
    long vectorNanos = Long.MAX_VALUE;
    for (long now = start; now - start < LONGEST_WARM_UP_NANOS; now = System.nanoTime()) {
      plainNanos = Math.min(plainNanos, nanosForRound(plain));
      long nanos = nanosForRound(vector);
      if (nanos < vectorNanos - vectorNanos / 8) {
        vectorNanos = nanos;
        improvedAt = now;
      }
      if (vectorNanos < plainNanos && now - improvedAt > SETTLED_NANOS) {
        return true;
      }
    }
    return false;
  }

  private long nanosForRound(K kernel) {
    long start = System.nanoTime();
    for (int i = 0; i < REHEARSALS_A_ROUND; i++) {
      rehearse(kernel);
    }
    return System.nanoTime() - start;
  }
}
