package dev.tonewood.body.fit;

/** The energy that a pole must remove to be significant: more than it could take out of noise. */
final class NoiseThreshold {
  /** Noise passes this, as chi-squared of two degrees, once in about three million poles. */
  private static final double CHI_SQUARED = 30;

  private NoiseThreshold() {}

  /** The gain to beat, were the residual white noise under its own envelope. */
  static double gain(Pole pole, double[] residual, int start) {
    double ratio = Math.exp(-2 * pole.decay());
    double weight = 1;
    double weights = 0;
    double power = 0;
    int end = start + pole.life(residual.length - start);
    for (int n = start; n < end; n++) {
      power += weight * residual[n] * residual[n];
      weights += weight;
      weight *= ratio;
    }
    return CHI_SQUARED * power / weights;
  }
}
