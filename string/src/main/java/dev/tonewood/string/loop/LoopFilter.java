package dev.tonewood.string.loop;

import dev.tonewood.string.StringDesign;

/**
 * What one trip along a string does to a wave, apart from delaying it: the commuted losses and
 * dispersion of Jaffe and Smith's extended Karplus-Strong loop. Both are FIR filters, so a whole
 * stretch of the loop can be computed at once, along time.
 */
public final class LoopFilter {
  /** The furthest that a filter can raise the overtones, with no harm to the decay. */
  public static final double MOST_OVERTONE_CENTS = 5;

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
  private static final double INTERPOLATOR_LOSS_SHARE = 0.2;

  private static final double TREBLE_HZ = 10_000;

  private final Taps loss;
  private final Taps stiffness;
  private final Dispersion dispersion;
  private final double periodFrames;
  private final int interpolatorReach;
  private final LoopFilter bare;

  private LoopFilter(StringDesign string, double sampleRateHz, Taps loss, Dispersion dispersion) {
    this.loss = loss;
    this.dispersion = dispersion;
    periodFrames = sampleRateHz / string.frequencyHz();
    stiffness = dispersion.taps();
    double worst = Interpolator.worstLossOfFive(2 * Math.PI * TREBLE_HZ / sampleRateHz);
    boolean dull = worst < INTERPOLATOR_LOSS_SHARE * LossFit.nepersATrip(string, TREBLE_HZ);
    interpolatorReach = dull ? Interpolator.REACH - 1 : Interpolator.REACH;
    Taps gain = Taps.gain(Math.exp(-LossFit.nepersATrip(string, string.frequencyHz())));
    bare =
        ahead() + behind() == 0
            ? this
            : new LoopFilter(string, sampleRateHz, gain, Dispersion.NONE);
  }

  /** Designs the filter for a string. Its first partial's pitch and decay are exact. */
  public static LoopFilter of(StringDesign string, double sampleRateHz) {
    return of(string, sampleRateHz, 0);
  }

  /**
   * As {@link #of(StringDesign, double)}, with every partial but the first raised a little.
   *
   * @param overtoneCents from 0 to {@link #MOST_OVERTONE_CENTS}; a loop of very few frames ignores
   *     it
   */
  public static LoopFilter of(StringDesign string, double sampleRateHz, double overtoneCents) {
    double period = sampleRateHz / string.frequencyHz();
    if (!(period >= Loop.SHORTEST_PERIOD_FRAMES)) {
      throw new IllegalArgumentException(
          "a loop at " + sampleRateHz + " Hz cannot ring at " + string.frequencyHz() + " Hz");
    }
    double longest = LONGEST_REACH_SECONDS * sampleRateHz;
    double room = Math.min(SHARE_WHEN_DESIGNED * period - INTERPOLATOR_FRAMES, longest);
    Dispersion dispersion = Dispersion.of(string, sampleRateHz, (int) Math.min(room, period / 4));
    double taken = dispersion.taps().ahead() + dispersion.longestDelay();
    int ahead = (int) Math.max(0, Math.min(room - taken, period / 2));
    int farthest = ahead;
    // Where the line remembers a whole period more, far taps look back in place of ahead.
    if (period + taken < longest) {
      ahead = Math.min(ahead, (int) Math.max(Interpolator.REACH, LOSS_SHARE_AHEAD * period));
      farthest = (int) (period / 2);
    }
    Taps loss = LossFit.of(string, dispersion, sampleRateHz, ahead, farthest);
    int quarter = (int) Math.round(period / 4);
    if (overtoneCents > 0 && quarter <= room - taken) {
      loss = delayingFirstPartial(loss, quarter, overtoneCents);
    }
    return new LoopFilter(string, sampleRateHz, loss, dispersion);
  }

  /**
   * Opposite taps a quarter of a period to either side hold the first partial back. Tuning then
   * shortens the line, which raises all the others. The gain stays under one.
   */
  private static Taps delayingFirstPartial(Taps loss, int quarter, double cents) {
    double radians = 2 * Math.PI * (Math.pow(2, cents / 1200) - 1);
    return loss.with(1 - radians * radians, -quarter, radians / 2).with(1, quarter, -radians / 2);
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
    return loss.gains().length + stiffness.gains().length + 2 * interpolatorReach(periodFrames) + 1;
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
    Taps[] stages = {loss, stiffness, interpolator.taps(whole - delay)};
    double[][] signals = new double[stages.length + 1][excitation.length];
    // Each stage runs late by as much as it looks ahead, which the delay line makes up for.
    int line = whole - ahead() - interpolatorReach(periodFrames);
    for (int n = 0; n < excitation.length; n++) {
      signals[0][n] = excitation[n] + (n >= line ? signals[stages.length][n - line] : 0);
      for (int s = 0; s < stages.length; s++) {
        for (int t = 0; t < stages[s].gains().length; t++) {
          int at = n - stages[s].ahead() + stages[s].offsets()[t];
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

  int ahead() {
    return loss.ahead() + stiffness.ahead();
  }

  int interpolatorReach(double period) {
    return Math.min(interpolatorReach, Interpolator.reachFor(period));
  }

  /** The length of delay line that gives the first partial this period. */
  double delayFor(double period) {
    double radians = 2 * Math.PI / period;
    return period - (dispersion.lagAt(radians) + loss.lagAt(radians)) / radians;
  }

  /** This filter, or only its gain if a bend has left the loop too short for it. */
  LoopFilter orBareFor(double period) {
    double needed = ahead() + period - delayFor(period) + INTERPOLATOR_FRAMES;
    boolean fitsAhead = ahead() == 0 || needed <= SHARE_WHEN_PLAYED * period;
    return fitsAhead && behind() <= PERIODS_BEHIND * period ? this : bare;
  }

  private int behind() {
    return loss.behind() + stiffness.behind();
  }
}
