package dev.tonewood.string.loop;

import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.string.StringDesign;

/**
 * Stiffness, as an FIR filter that is all but allpass.
 *
 * <p>A stiff string's partial k comes round early by about pi B k^3 radians. The phase {@code
 * -depth sin(stride w)} has that cubic term, and five taps {@code stride} frames apart give it: H =
 * 1 - sag s^2 - j depth s, with s = sin(stride w). Where depth^2 = 2 sag - sag^2, the power gain is
 * 1 - sag^2 s^2 (1 - s^2), which is never above one. Past the partials that it is fitted to, the
 * stretch levels off.
 */
final class Dispersion {
  static final Dispersion NONE = new Dispersion(0, 0);

  /** The stretch is followed up to this partial, or this frequency. */
  private static final int PARTIALS = 14;

  private static final double HIGHEST_HZ = 7000;

  /** The sine bends like a cubic up to about this angle. */
  private static final double CUBIC_RADIANS = 1.7;

  /** Exact here, as a share of the range, it is as sharp below as it is flat above. */
  private static final double MATCHED_SHARE = 0.8;

  /** The share of a partial's loss that the ripple in the gain may add. */
  private static final double RIPPLE_SHARE = 0.15;

  /** The depth may pass that limit by this factor, to make up for the partials that level off. */
  private static final double OVERDEPTH = 1.2;

  /** The law is followed closely up to about this B k^2. */
  private static final double FOLLOWED_STRETCH = 0.006;

  private static final int FEWEST_FOLLOWED = 8;
  private static final double DEEPEST = 0.7;
  private static final double INAUDIBLE_CENTS = 0.3;

  private final int stride;
  private final double depth;
  private final double sag;

  private Dispersion(int stride, double depth) {
    this.stride = stride;
    this.depth = depth;
    sag = 1 - Math.sqrt(1 - depth * depth);
  }

  /** Fits a string with a filter that looks and delays no more than {@code room} frames in all. */
  static Dispersion of(StringDesign string, double sampleRateHz, int room) {
    double highestHz = Math.min(HIGHEST_HZ, sampleRateHz / 4);
    int partials = (int) Math.min(PARTIALS, highestHz / string.frequencyHz());
    int widest = (int) (room / (2 + DEEPEST));
    if (partials < 2 || widest < 1 || stretchCents(string, partials) < INAUDIBLE_CENTS) {
      return NONE;
    }
    double period = sampleRateHz / string.frequencyHz();
    double strideRadians = 2 * Math.PI / period;
    int stride = (int) Math.max(1, Math.min(widest, CUBIC_RADIANS / partials / strideRadians));
    while (true) {
      double reachedPartial = Math.min(partials, CUBIC_RADIANS / (stride * strideRadians));
      int matched = (int) Math.max(2, Math.round(MATCHED_SHARE * reachedPartial));
      double rippleHz = Math.max(string.frequencyHz(), sampleRateHz / stride / 8);
      double ripple = RIPPLE_SHARE * LossFit.nepersATrip(string, rippleHz);
      // The filter's greatest loss is depth^4 / 32.
      Dispersion deepest = new Dispersion(stride, Math.min(DEEPEST, Math.pow(32 * ripple, 0.25)));
      if (stride == widest || deepest.shareOfStretch(string, matched, sampleRateHz) >= 1) {
        return deepest.fittedTo(
            string, Math.min(partials, followedPartials(string.inharmonicity())), sampleRateHz);
      }
      stride = Math.min(widest, stride + 1 + stride / 16);
    }
  }

  Taps taps() {
    double[] gains = {sag / 4, depth / 2, 1 - sag / 2, -depth / 2, sag / 4};
    return depth == 0 ? Taps.gain(1) : Taps.spaced(stride, gains);
  }

  /** How far it delays a sinusoid, in radians. */
  double lagAt(double radiansAFrame) {
    double sine = Math.sin(stride * radiansAFrame);
    return Math.atan(depth * sine / (1 - sag * sine * sine));
  }

  /** The most that it delays any frequency, in frames. */
  double longestDelay() {
    return depth * stride;
  }

  /** The magnitude of its response. */
  double gainAt(double radiansAFrame) {
    double ripple = sag * Math.sin(2 * stride * radiansAFrame) / 2;
    return Math.sqrt(1 - ripple * ripple);
  }

  static int followedPartials(double inharmonicity) {
    return (int)
        Math.max(FEWEST_FOLLOWED, Math.min(PARTIALS, Math.sqrt(FOLLOWED_STRETCH / inharmonicity)));
  }

  // Matching one partial would make the B that is heard jump wherever the stride does.
  private Dispersion fittedTo(StringDesign string, int partials, double sampleRateHz) {
    // The stretch is nearly proportional to the depth, so this settles in a few rounds.
    Dispersion fit = this;
    for (int round = 0; round < 3; round++) {
      double share = fit.shareOfInharmonicity(string, partials, sampleRateHz);
      if (!(share > 0)) {
        return NONE;
      }
      fit =
          new Dispersion(stride, Math.min(Math.min(DEEPEST, OVERDEPTH * depth), fit.depth / share));
    }
    return fit;
  }

  /** The least-squares slope of the stretch that it gives against k squared, as a share of B's. */
  private double shareOfInharmonicity(StringDesign string, int partials, double sampleRateHz) {
    double meanSquare = (partials + 1) * (2 * partials + 1) / 6.0;
    double given = 0;
    double wanted = 0;
    for (int k = 2; k <= partials; k++) {
      double moment = (k * k - meanSquare) * (k * k - 1);
      given += moment * shareOfStretch(string, k, sampleRateHz);
      wanted += moment;
    }
    return given / wanted;
  }

  /** How much of a partial's stretch it gives, once the loop is tuned to the first partial. */
  private double shareOfStretch(StringDesign string, int partial, double sampleRateHz) {
    double ratio = string.partialHz(partial) / string.frequencyHz();
    double first = 2 * Math.PI * string.frequencyHz() / sampleRateHz;
    return (ratio * lagAt(first) - lagAt(ratio * first)) / (2 * Math.PI * (ratio - partial));
  }

  private static double stretchCents(StringDesign string, int partial) {
    double ratio = string.partialHz(partial) / (partial * string.frequencyHz());
    return Cents.ofRatio(ratio);
  }
}
