package dev.tonewood.string.loop;

import dev.tonewood.string.StringDesign;

/**
 * What one trip along a string does to a wave, apart from delaying it: the commuted losses and
 * dispersion of Jaffe and Smith's extended Karplus-Strong loop. Both are FIR filters, so a whole
 * stretch of the loop can be computed at once, along time.
 */
public final class LoopFilter {
  /** The longest that any filter looks ahead or behind. It bounds a loop's memory. */
  static final double LONGEST_REACH_SECONDS = 0.02;

  /** The filters look ahead into the delay line by at most this share of their own period... */
  private static final double SHARE_WHEN_DESIGNED = 0.62;

  /** ...and of any period that they play, which leaves room for one more step of a glide. */
  private static final double SHARE_WHEN_PLAYED = 1 / Loop.WIDEST_STEP;

  private static final int INTERPOLATOR_FRAMES = Interpolator.REACH + 2;

  private final Taps loss;
  private final Taps stiffness;
  private final Dispersion dispersion;
  private final double periodFrames;
  private final LoopFilter bare;

  private LoopFilter(Taps loss, Dispersion dispersion, double periodFrames, double bareGain) {
    this.loss = loss;
    this.dispersion = dispersion;
    this.periodFrames = periodFrames;
    stiffness = dispersion.taps();
    bare = reach() == 0 ? this : new LoopFilter(Taps.gain(bareGain), Dispersion.NONE, 0, 0);
  }

  /** Designs the filter for a string. Its first partial's pitch and decay are exact. */
  public static LoopFilter of(StringDesign string, double sampleRateHz) {
    double period = sampleRateHz / string.frequencyHz();
    if (!(period >= Loop.SHORTEST_PERIOD_FRAMES)) {
      throw new IllegalArgumentException(
          "a loop at " + sampleRateHz + " Hz cannot ring at " + string.frequencyHz() + " Hz");
    }
    double room =
        Math.min(
            SHARE_WHEN_DESIGNED * period - INTERPOLATOR_FRAMES,
            LONGEST_REACH_SECONDS * sampleRateHz);
    Dispersion dispersion = Dispersion.of(string, sampleRateHz, (int) room);
    double left = room - dispersion.taps().reach() - dispersion.longestDelay();
    int lossRoom = (int) Math.max(0, Math.min(left, period / 2));
    Taps loss = LossFit.of(string, dispersion, sampleRateHz, lossRoom);
    double bareGain = Math.exp(-LossFit.nepersATrip(string, string.frequencyHz()));
    return new LoopFilter(loss, dispersion, period, bareGain);
  }

  /** The period that it was designed for. */
  public double periodFrames() {
    return periodFrames;
  }

  /** The multiplications that a loop spends on each frame. */
  public int tapCount() {
    return loss.gains().length + stiffness.gains().length + 2 * Interpolator.REACH + 1;
  }

  /**
   * The loop's answer to an excitation, for as long as that lasts: {@code y = x + F y}, one frame
   * at a time in double precision. It is the definition that {@link Loop} is tested against.
   */
  public double[] respond(double[] excitation) {
    double delay = delayFor(periodFrames);
    int whole = (int) Math.round(delay);
    Interpolator interpolator = new Interpolator();
    interpolator.tune(periodFrames, Interpolator.reachFor(periodFrames));
    Taps[] stages = {loss, stiffness, interpolator.taps(whole - delay)};
    double[][] signals = new double[stages.length + 1][excitation.length];
    for (int n = 0; n < excitation.length; n++) {
      // Each stage runs late by its own reach, which the delay line then makes up for.
      int late = 0;
      for (Taps stage : stages) {
        late += stage.reach();
      }
      signals[0][n] = excitation[n] + (n >= whole - late ? signals[3][n - whole + late] : 0);
      for (int s = 0; s < stages.length; s++) {
        for (int t = 0; t < stages[s].gains().length; t++) {
          int at = n - stages[s].reach() + stages[s].offsets()[t];
          signals[s + 1][n] += at >= 0 ? stages[s].gains()[t] * signals[s][at] : 0;
        }
      }
    }
    return signals[0];
  }

  Taps loss() {
    return loss;
  }

  Taps stiffness() {
    return stiffness;
  }

  int reach() {
    return loss.reach() + stiffness.reach();
  }

  /** The length of delay line that gives the first partial this period. */
  double delayFor(double period) {
    return period * (1 - dispersion.lagAt(2 * Math.PI / period) / (2 * Math.PI));
  }

  /** This filter, or only its gain if a bend has left the loop too short for it. */
  LoopFilter orBareFor(double period) {
    double needed = reach() + dispersion.longestDelay() + INTERPOLATOR_FRAMES;
    return needed <= SHARE_WHEN_PLAYED * period ? this : bare;
  }
}
