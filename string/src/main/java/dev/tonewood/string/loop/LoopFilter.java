package dev.tonewood.string.loop;

import dev.tonewood.string.StringDesign;

/**
 * What one trip along a string does to a wave, apart from delaying it: the commuted losses and
 * dispersion of Jaffe and Smith, "Extensions of the Karplus-Strong plucked-string algorithm"
 * (1983). Both are FIR filters, so a whole stretch of the loop can be computed at once, along time.
 */
public final class LoopFilter {
  /** The longest that any filter looks ahead or behind. It bounds a loop's memory. */
  static final double LONGEST_REACH_SECONDS = 0.02;

  /** The filters look ahead into the delay line by at most this share of their own period... */
  private static final double SHARE_WHEN_DESIGNED = 0.62;

  /** ...and of any period that they play, which leaves room for one more step of a glide. */
  private static final double SHARE_WHEN_PLAYED = 1 / Loop.WIDEST_STEP;

  private static final int INTERPOLATOR_FRAMES = Interpolator.REACH + 2;

  /** They look back by at most this many periods, of any that they play. */
  static final double PERIODS_BEHIND = 1.25;

  /** The loss filter looks ahead by at most this share of a period, if it can look back. */
  private static final double LOSS_SHARE_AHEAD = 0.1;

  /** Five nodes will do for the interpolator if it adds under this share to the loss at 10 kHz. */
  private static final double INTERPOLATOR_LOSS_SHARE = 0.3;

  private static final double TREBLE_HZ = 10_000;

  // The mean square of relative error in decay that a pair of loss taps must take away.
  private static final double ERROR_A_PAIR = 0.005;
  private static final double AFTERSOUND_ERROR_A_PAIR = 0.015;

  private static final double[] EVEN = {};

  private final Loss loss;
  private final Taps stiffness;
  private final Dispersion dispersion;
  private final double periodFrames;
  private final int interpolatorReach;
  private final LoopFilter bare;

  private LoopFilter(StringDesign string, double sampleRateHz, Loss loss, Dispersion dispersion) {
    this.loss = loss;
    this.dispersion = dispersion;
    periodFrames = sampleRateHz / string.frequencyHz();
    stiffness = dispersion.taps();
    double worst = Interpolator.worstLossOfFive(2 * Math.PI * TREBLE_HZ / sampleRateHz);
    boolean dull = worst < INTERPOLATOR_LOSS_SHARE * LossFit.nepersATrip(string, TREBLE_HZ);
    interpolatorReach = dull ? Interpolator.REACH - 1 : Interpolator.REACH;
    Loss gain = Loss.flat(Math.exp(-LossFit.nepersATrip(string, string.frequencyHz())));
    bare =
        ahead() + behind() == 0
            ? this
            : new LoopFilter(string, sampleRateHz, gain, Dispersion.NONE);
  }

  /** Designs the filter for a string. Its first partial's pitch and decay are exact. */
  public static LoopFilter of(StringDesign string, double sampleRateHz) {
    return of(string, sampleRateHz, EVEN);
  }

  /**
   * Designs the filter for a string on a bridge that yields more to some partials than to others.
   *
   * @param speedUps how many times as fast as the string's curve each of the lowest partials dies.
   *     The first is exact, and a few taps follow the rest as well as they can.
   */
  public static LoopFilter of(StringDesign string, double sampleRateHz, double[] speedUps) {
    double period = sampleRateHz / string.frequencyHz();
    if (!(period >= Loop.SHORTEST_PERIOD_FRAMES)) {
      throw new IllegalArgumentException(
          "a loop at " + sampleRateHz + " Hz cannot ring at " + string.frequencyHz() + " Hz");
    }
    int room = (int) Math.min(roomFrames(period, sampleRateHz), period / 4);
    Dispersion dispersion = Dispersion.of(string, sampleRateHz, room);
    return design(string, sampleRateHz, dispersion, speedUps, 0, 0, ERROR_A_PAIR);
  }

  /**
   * Designs this string's second polarisation, whose overtones lie irregularly above and below the
   * first's. It shares the stiffness filter, since two that differed would sweep like a flanger. It
   * is the fainter, so its decay is followed less closely.
   *
   * @param string the same string, with the second polarisation's decay
   * @param splitHz the overtones' RMS distance; a loop with little loss or room takes less
   * @param pattern from 0 to 1, to choose which overtones move most
   */
  public LoopFilter split(
      StringDesign string, double sampleRateHz, double splitHz, double pattern) {
    return design(
        string, sampleRateHz, dispersion, EVEN, splitHz, pattern, AFTERSOUND_ERROR_A_PAIR);
  }

  private static LoopFilter design(
      StringDesign string,
      double sampleRateHz,
      Dispersion dispersion,
      double[] speedUps,
      double splitHz,
      double pattern,
      double errorAPair) {
    double period = sampleRateHz / string.frequencyHz();
    double room = roomFrames(period, sampleRateHz);
    double taken = dispersion.taps().ahead + dispersion.longestDelay();
    int ahead = (int) Math.max(0, Math.min(room - taken, period / 2));
    int farthest = ahead;
    double hz = string.frequencyHz();
    double leastNepers =
        Math.min(LossFit.nepersATrip(string, hz), LossFit.nepersATrip(string, 3 * hz));
    Split split = Split.of(period, splitHz / hz, pattern, leastNepers, ahead);
    // Where the line remembers a whole period more, far taps look back in place of ahead.
    if (period + taken < LONGEST_REACH_SECONDS * sampleRateHz) {
      ahead = Math.min(ahead, (int) Math.max(Interpolator.REACH, LOSS_SHARE_AHEAD * period));
      farthest = (int) (period / 2);
    }
    LossFit fit = new LossFit(string, speedUps, dispersion, split, sampleRateHz);
    Loss loss = fit.solve(Math.max(ahead, split.far()), farthest, errorAPair);
    return new LoopFilter(string, sampleRateHz, loss, dispersion);
  }

  private static double roomFrames(double period, double sampleRateHz) {
    return Math.min(
        SHARE_WHEN_DESIGNED * period - INTERPOLATOR_FRAMES, LONGEST_REACH_SECONDS * sampleRateHz);
  }

  /** How many partials of a string with this B a loop is fitted to. Its B is judged on those. */
  public static int followedPartials(double inharmonicity) {
    return Dispersion.followedPartials(inharmonicity);
  }

  /** The period that it was designed for. */
  public double periodFrames() {
    return periodFrames;
  }

  /** The multiplications that a loop spends on each frame. */
  public int tapCount() {
    return loss.taps().gains.length
        + stiffness.gains.length
        + 2 * interpolatorReach(periodFrames)
        + 1;
  }

  /**
   * The loop's answer to an excitation, for as long as that lasts: {@code y = x + F y}, one frame
   * at a time in double precision. It is the definition that {@link Loop} is tested against.
   */
  public double[] respond(double[] excitation) {
    double delay = delayFor(periodFrames);
    int whole = (int) Math.round(delay);
    Interpolator interpolator = new Interpolator();
    interpolator.tune(periodFrames, interpolatorReach(periodFrames));
    Taps[] stages = {loss.taps(), stiffness, interpolator.taps(whole - delay)};
    double[][] signals = new double[stages.length + 1][excitation.length];
    // Each stage runs late by as much as it looks ahead, which the delay line makes up for.
    int line = whole - ahead() - interpolatorReach(periodFrames);
    for (int n = 0; n < excitation.length; n++) {
      signals[0][n] = excitation[n] + (n >= line ? signals[stages.length][n - line] : 0);
      for (int s = 0; s < stages.length; s++) {
        for (int t = 0; t < stages[s].gains.length; t++) {
          int at = n - stages[s].ahead + stages[s].offsets[t];
          signals[s + 1][n] += at >= 0 ? stages[s].gains[t] * signals[s][at] : 0;
        }
      }
    }
    return signals[0];
  }

  Loss loss() {
    return loss;
  }

  Taps stiffness() {
    return stiffness;
  }

  int ahead() {
    return loss.taps().ahead + stiffness.ahead;
  }

  int interpolatorReach(double period) {
    return Math.min(interpolatorReach, Interpolator.reachFor(period));
  }

  /** The length of delay line that gives the first partial this period. */
  double delayFor(double period) {
    double radians = 2 * Math.PI / period;
    return period - (dispersion.lagAt(radians) + loss.taps().lagAt(radians)) / radians;
  }

  /** This filter, or only its gain if a bend has left the loop too short for it. */
  LoopFilter orBareFor(double period) {
    double needed = ahead() + period - delayFor(period) + INTERPOLATOR_FRAMES;
    boolean fitsAhead = ahead() == 0 || needed <= SHARE_WHEN_PLAYED * period;
    return fitsAhead && behind() <= PERIODS_BEHIND * period ? this : bare;
  }

  private int behind() {
    return loss.taps().behind + stiffness.behind;
  }
}
