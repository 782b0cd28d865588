package dev.tonewood.commuted.output;

/**
 * One channel through the K-weighting of ITU-R BS.1770: a shelf for the head, then a high-pass. The
 * standard gives coefficients at 48 kHz. These analog figures give those, and hold at any rate.
 */
final class KWeighting {
  private static final double SHELF_HZ = 1681.9745;
  private static final double SHELF_Q = 0.70717524;
  private static final double SHELF_GAIN = 1.5848647;
  private static final double SHELF_MIDDLE_GAIN = 1.2587209;
  private static final double HIGH_PASS_HZ = 38.135471;
  private static final double HIGH_PASS_Q = 0.50032704;
  private static final double HIGH_PASS_GAIN = 1.0049949;
  // A faint tone, which keeps the states from turning denormal in silence.
  private static final double FLOOR = 1e-20;

  private final Biquad shelf;
  private final Biquad highPass;

  KWeighting(double sampleRateHz) {
    shelf = new Biquad(SHELF_HZ / sampleRateHz, SHELF_Q, 1, SHELF_MIDDLE_GAIN, SHELF_GAIN);
    highPass = new Biquad(HIGH_PASS_HZ / sampleRateHz, HIGH_PASS_Q, 0, 0, HIGH_PASS_GAIN);
  }

  /** The sum of the squares of the next samples, once they are weighted. */
  double energy(float[] samples, int frames) {
    double sum = 0;
    for (int n = 0; n < frames; n++) {
      double weighted = highPass.next(shelf.next(samples[n] + (n & 1) * FLOOR));
      sum += weighted * weighted;
    }
    return sum;
  }

  /** (high s^2 + middle s / Q + low) / (s^2 + s / Q + 1), by the bilinear transform. */
  private static final class Biquad {
    private final double b0;
    private final double b1;
    private final double b2;
    private final double a1;
    private final double a2;
    private double state1;
    private double state2;

    Biquad(double cyclesPerSample, double q, double low, double middle, double high) {
      double k = Math.tan(Math.PI * cyclesPerSample);
      double a0 = 1 + k / q + k * k;
      b0 = (high + middle * k / q + low * k * k) / a0;
      b1 = 2 * (low * k * k - high) / a0;
      b2 = (high - middle * k / q + low * k * k) / a0;
      a1 = 2 * (k * k - 1) / a0;
      a2 = (1 - k / q + k * k) / a0;
    }

    double next(double x) {
      double y = b0 * x + state1;
      state1 = b1 * x - a1 * y + state2;
      state2 = b2 * x - a2 * y;
      return y;
    }
  }
}
