package dev.tonewood.body.figures;

/**
 * The dense modes' response at one frequency, as a weighted sum of their gains. It can also move
 * the gains, as little as possible, so that the response there has a given size (Kaczmarz's
 * projection, on the magnitude alone).
 */
final class Probe {
  private final int offset;
  private final double[] weights;
  private final double power;

  /** The response when it was last read. */
  private double re;

  private double im;

  /** The weights are {re, im} pairs, from a mode on. */
  Probe(int firstMode, double[] weights) {
    offset = 2 * firstMode;
    this.weights = weights;
    double sum = 0;
    for (double weight : weights) {
      sum += weight * weight;
    }
    power = sum;
  }

  double size(double[] gains) {
    re = 0;
    im = 0;
    read(gains);
    return Math.sqrt(re * re + im * im);
  }

  double sizeOfSum(double[] one, double[] other) {
    size(one);
    read(other);
    return Math.sqrt(re * re + im * im);
  }

  /** Moves the response's size towards a target, by a share of the way. */
  void pull(double[] gains, double target, double share) {
    double size = size(gains);
    move(gains, share * (target / size - 1));
  }

  /** Makes the size of the sum of two responses the target. Each moves by its share. */
  void pullSum(double[] one, double[] other, double otherShare, double target) {
    double step = target / sizeOfSum(one, other) - 1;
    move(one, (1 - otherShare) * step);
    move(other, otherShare * step);
  }

  private void read(double[] gains) {
    for (int i = 0; i < weights.length; i += 2) {
      re += weights[i] * gains[offset + i] - weights[i + 1] * gains[offset + i + 1];
      im += weights[i] * gains[offset + i + 1] + weights[i + 1] * gains[offset + i];
    }
  }

  // Adds a multiple of the last reading to the response.
  private void move(double[] gains, double multiple) {
    double stepRe = multiple * re / power;
    double stepIm = multiple * im / power;
    for (int i = 0; i < weights.length; i += 2) {
      gains[offset + i] += weights[i] * stepRe + weights[i + 1] * stepIm;
      gains[offset + i + 1] += weights[i] * stepIm - weights[i + 1] * stepRe;
    }
  }
}
