package dev.tonewood.string.loop;

/**
 * Reads a periodic signal between its samples, by Gauss's trigonometric interpolation.
 *
 * <p>It is Lagrange's formula with each difference x replaced by sin(pi x / period). That makes it
 * exact at 0 Hz and at the first three harmonics, so even a loop of three frames keeps its pitch
 * and decay. For long periods it becomes Lagrange interpolation of order six.
 */
final class Interpolator {
  /** The most frames that it reads on either side. */
  static final int REACH = 3;

  private static final int NODES = 2 * REACH + 1;

  /** A filter for each reach, from 1. */
  private final Taps[] filters = new Taps[REACH];

  private final double[] sines = new double[NODES];
  private final double[] cosines = new double[NODES];
  private final double[] scales = new double[NODES];
  private final double[] factors = new double[NODES];
  private final double[] weights = new double[NODES];
  private double radiansANode;
  private int reach;

  Interpolator() {
    for (int r = 1; r <= REACH; r++) {
      filters[r - 1] = Taps.spaced(1, new double[2 * r + 1]);
    }
  }

  /**
   * About what five nodes lose of a sinusoid midway between samples, in nepers: the leading term.
   */
  static double worstLossOfFive(double radiansAFrame) {
    return 5.0 / 16 * Math.pow(Math.sin(radiansAFrame / 2), 6);
  }

  /** How far to either side a period has room for: it must not meet the same phase twice. */
  static int reachFor(double periodFrames) {
    return (int) Math.max(1, Math.min(REACH, (periodFrames - 1) / 2));
  }

  /**
   * How long a trip round a plain loop of this period takes the first partial's envelope, in
   * periods. The interpolator's group delay is not quite its phase delay, which matters in loops of
   * few frames.
   */
  static double periodsATrip(double periodFrames) {
    Interpolator interpolator = new Interpolator();
    interpolator.tune(periodFrames, reachFor(periodFrames));
    long whole = Math.round(periodFrames);
    Taps taps = interpolator.taps(whole - periodFrames);
    double re = 0;
    double im = 0;
    for (int t = 0; t < taps.gains.length; t++) {
      double delay = whole - taps.offsets[t];
      re += taps.gains[t] * delay * Math.cos(2 * Math.PI * delay / periodFrames);
      im += taps.gains[t] * delay * Math.sin(2 * Math.PI * delay / periodFrames);
    }
    return (re * re + im * im) / re / periodFrames;
  }

  /** Makes it exact for this period. */
  void tune(double periodFrames, int newReach) {
    reach = newReach;
    radiansANode = Math.PI / periodFrames;
    double sine = Math.sin(radiansANode);
    double cosine = Math.cos(radiansANode);
    cosines[0] = 1;
    factors[0] = 1;
    for (int m = 1; m <= 2 * reach; m++) {
      sines[m] = sines[m - 1] * cosine + cosines[m - 1] * sine;
      cosines[m] = cosines[m - 1] * cosine - sines[m - 1] * sine;
      factors[m] = factors[m - 1] * sines[m];
    }
    for (int node = 0; node <= 2 * reach; node++) {
      scales[node] = (node % 2 == 0 ? 1 : -1) / (factors[node] * factors[2 * reach - node]);
    }
  }

  /** The filter that reads {@code fraction} of a frame ahead. It is valid until the next call. */
  Taps taps(double fraction) {
    weigh(fraction);
    Taps taps = filters[reach - 1];
    for (int node = 0; node <= 2 * reach; node++) {
      taps.gains[node] = (float) weights[node];
    }
    return taps;
  }

  /** The signal at {@code index + fraction}, for a fraction from -1/2 to 1/2. */
  float read(float[] signal, int index, double fraction) {
    weigh(fraction);
    double sum = 0;
    for (int node = 0; node <= 2 * reach; node++) {
      sum += weights[node] * signal[index - reach + node];
    }
    return (float) sum;
  }

  /** As {@link #read} for a long period, and quicker: Stirling's central-difference formula. */
  static float readSlowWave(float[] signal, int index, float fraction, int reach) {
    float centre = signal[index];
    float odd1 = signal[index + 1] - signal[index - 1];
    float even1 = signal[index + 1] + signal[index - 1];
    float odd2 = signal[index + 2] - signal[index - 2];
    float even2 = signal[index + 2] + signal[index - 2];
    float square = fraction * fraction;
    float higher =
        (odd2 - 2 * odd1 + 0.5f * fraction * (even2 - 4 * even1 + 6 * centre)) * (1f / 6);
    if (reach == REACH) {
      float fifth = signal[index + 3] - signal[index - 3] - 4 * odd2 + 5 * odd1;
      float sixth = signal[index + 3] + signal[index - 3] - 6 * even2 + 15 * even1 - 20 * centre;
      higher += (square - 4) * (1f / 120) * (fifth + (1f / 3) * fraction * sixth);
    }
    return centre
        + 0.5f * fraction * (odd1 + fraction * (even1 - 2 * centre) + (square - 1) * higher);
  }

  private void weigh(double fraction) {
    double sine = Math.sin(radiansANode * fraction);
    double cosine = Math.cos(radiansANode * fraction);
    for (int m = 0; m <= reach; m++) {
      factors[reach + m] = sine * cosines[m] - cosine * sines[m];
      factors[reach - m] = sine * cosines[m] + cosine * sines[m];
    }
    double before = 1;
    for (int node = 0; node <= 2 * reach; node++) {
      weights[node] = scales[node] * before;
      before *= factors[node];
    }
    double after = 1;
    for (int node = 2 * reach; node >= 0; node--) {
      weights[node] *= after;
      after *= factors[node];
    }
  }
}
