package dev.tonewood.string.loop;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A running waveguide string, reduced to a single delay loop (Karjalainen, Valimaki and Tolonen,
 * "Plucked-string models: from the Karplus-Strong algorithm to digital waveguides and beyond",
 * 1998): {@code y[n] = x[n] + (loss * stiffness * y)[n - delay]}.
 *
 * <p>The filters keep no state, and nothing written now is read for most of a period. So that many
 * frames can be computed at once, and the result does not depend on how time is divided.
 */
public final class Loop {
  /** The most frames in one call of {@link #run}. */
  public static final int MOST_FRAMES = 256;

  /** The lowest pitch that a loop has memory for. */
  public static final double LOWEST_HZ = 6.4;

  /** The highest pitch, as a period. */
  public static final double SHORTEST_PERIOD_FRAMES = 2.08;

  /** The greatest ratio of periods that one glide covers: a major third. */
  public static final double WIDEST_STEP = 1.26;

  /** The most frames of the returning wave that are computed at once. */
  static final int LONGEST_STRETCH = 512;

  /** Frames that the head advances before the line is moved back to the start of its array. */
  private static final int RUN_FRAMES = 4 * MOST_FRAMES;

  private static final int MARGIN_FRAMES = 4 * Interpolator.REACH;
  private static final int PROBES = 23;

  /** The line, and the reach of any filter that the next glide may bring, in periods. */
  private static final double PERIODS_KEPT =
      1 + WIDEST_STEP * (LoopFilter.PERIODS_BEHIND + Damping.WIDEST_SHARE);

  private final float[] line;
  private final int longestMemory;
  private final LoopWorkspace work;
  private final Interpolator interpolator = new Interpolator();
  private final Damping damping;
  private final Glide glide;
  private LoopFilter filter;
  private Taps fraction;
  private double period;
  private int wholeDelay;
  private int head;

  /** Frames past the head that already hold the returning wave. */
  private int ready;

  /** A loop at rest, which can later be given any other filter for the same sample rate. */
  public Loop(LoopFilter filter, double sampleRateHz, LoopWorkspace work) {
    double longestSeconds =
        1 / LOWEST_HZ + LoopFilter.LONGEST_REACH_SECONDS + Damping.WIDEST_SECONDS;
    longestMemory = (int) (longestSeconds * sampleRateHz) + MARGIN_FRAMES;
    line =
        new float[longestMemory + RUN_FRAMES + MOST_FRAMES + LONGEST_STRETCH + FirKernel.OVERRUN];
    this.work = work;
    this.filter = filter;
    damping = new Damping(sampleRateHz);
    glide = new Glide(filter, damping);
    fraction = tune(filter, filter.periodFrames());
    head = memory();
  }

  /** Stills the loop and tunes it anew. */
  public void reset(LoopFilter newFilter, double periodFrames) {
    glide.cancel();
    damping.reset();
    fraction = tune(newFilter, periodFrames);
    head = memory();
    Arrays.fill(line, 0, head, 0);
  }

  /**
   * Starts to move a ringing loop to another period and filter, without a click. It must not be
   * gliding already, and the period may change by at most {@link #WIDEST_STEP}.
   */
  public void glideTo(LoopFilter newFilter, double periodFrames) {
    glide.start(filter, period, newFilter.orBareFor(periodFrames), periodFrames);
    fraction = tune(newFilter, periodFrames);
  }

  /**
   * Changes the losses of a ringing loop, until the next call or {@link #reset}.
   *
   * @param lossFactor how many times as fast as its design every partial dies
   * @param fleshNepersAFrame the further decay of the treble, under a hand that rests on the string
   */
  public void damp(double lossFactor, double fleshNepersAFrame) {
    if (damping.set((float) lossFactor, (float) fleshNepersAFrame, wholeDelay)) {
      ready = 0;
    }
  }

  /** Whether the last glide is still under way. */
  public boolean isGliding() {
    return glide.isUnderWay();
  }

  /** Writes frames {@code from} to {@code to} of {@code out}, adding those of any excitation. */
  public void run(float @Nullable [] excitation, float[] out, int from, int to) {
    int kept = isGliding() ? longestMemory : memory();
    if (head > kept + RUN_FRAMES) {
      System.arraycopy(line, head - kept, line, 0, kept + ready);
      head = kept;
    }

    for (int at = from; at < to; ) {
      if (ready == 0) {
        ready = isGliding() ? glide.feedBack(line, head, to - at, work) : feedBack();
      }
      int count = Math.min(ready, to - at);
      System.arraycopy(line, head, out, at, count);
      if (excitation != null) {
        add(excitation, out, at, at + count);
        System.arraycopy(out, at, line, head, count);
      }
      ready -= count;
      head += count;
      damping.advance(count);
      at += count;
    }
  }

  /** Multiplies the wave on the string. */
  public void scale(float gain) {
    ready = 0;
    for (int n = 0; n < head; n++) {
      line[n] *= gain;
    }
  }

  /** The amplitude of a sinusoid as strong as the wave, judged from a few points of one period. */
  public float amplitude() {
    float sum = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      float value = line[head - 1 - (int) (period * probe / PROBES)];
      sum += value * value;
    }
    return (float) Math.sqrt(2 * sum / PROBES);
  }

  /** Adds the last period, times {@code gain}, to bins that divide a period equally. */
  public void foldInto(float[] bins, float gain) {
    int frames = (int) period;
    for (int n = 0; n < frames; n++) {
      bins[(int) (n * bins.length / period)] += gain * line[head - frames + n];
    }
  }

  private Taps tune(LoopFilter newFilter, double periodFrames) {
    filter = newFilter.orBareFor(periodFrames);
    period = periodFrames;
    ready = 0;
    double delay = filter.delayFor(period);
    wholeDelay = (int) Math.round(delay);
    int reach = filter.interpolatorReach(period);
    interpolator.tune(period, reach);
    return interpolator.taps(wholeDelay - delay);
  }

  /** The frames of the past that any filter for this period, or the next glide's, may read. */
  private int memory() {
    return Math.min(longestMemory, (int) (PERIODS_KEPT * period) + MARGIN_FRAMES);
  }

  private int feedBack() {
    int reach = fraction.ahead;
    int known = wholeDelay - filter.ahead() - reach;
    int fleshReach = damping.reach(period, known);
    int stretch = Math.min(LONGEST_STRETCH, known - fleshReach);
    work.chooseKernel();
    float[] shaped =
        work.shape(
            filter, damping, fleshReach, line, head, wholeDelay + reach, stretch + 2 * reach);
    work.run(fraction.offsets, fraction.gains, shaped, reach, line, head, stretch);
    return stretch;
  }

  // One index for both arrays lets the JIT vectorise it.
  private static void add(float[] in, float[] out, int from, int to) {
    for (int n = from; n < to; n++) {
      out[n] += in[n];
    }
  }
}
