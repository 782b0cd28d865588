package dev.tonewood.commuted.output.encode;

import java.util.Arrays;

/**
 * Predicts a sample from those before it, in the integers of FLAC. The weights come from the
 * block's autocorrelation under a parabolic window, by the Levinson-Durbin recursion.
 */
final class LinearPredictor {
  static final int ORDER = 8;

  private static final int PRECISION_BITS = 15;
  private static final int LARGEST_SHIFT = 15;
  private static final long LARGEST_RESIDUAL = 1 << 29;

  private final double[] windowed;
  private final double[] correlation = new double[ORDER + 1];
  private final double[] weights = new double[ORDER];
  private final double[] former = new double[ORDER];
  private final long[] integers = new long[ORDER];
  private int shift;

  LinearPredictor(int mostFrames) {
    windowed = new double[ORDER + mostFrames];
  }

  /** Returns false if the block has no usable predictor. */
  boolean fit(int[] samples, int length) {
    correlate(samples, length);
    double error = correlation[0];
    for (int order = 0; order < ORDER; order++) {
      double unexplained = correlation[order + 1];
      for (int k = 0; k < order; k++) {
        unexplained -= weights[k] * correlation[order - k];
      }
      double reflection = error > 0 ? unexplained / error : 0;
      System.arraycopy(weights, 0, former, 0, order);
      for (int k = 0; k < order; k++) {
        weights[k] -= reflection * former[order - 1 - k];
      }
      weights[order] = reflection;
      error *= 1 - reflection * reflection;
    }
    return quantise();
  }

  /** The errors of prediction as 0, -1, 1, -2... would count. False if one is too large. */
  boolean foldedResidual(int[] samples, int length, int[] into) {
    long allBits = 0;
    for (int n = ORDER; n < length; n++) {
      long sum = 0;
      for (int k = 0; k < ORDER; k++) {
        sum += integers[k] * samples[n - 1 - k];
      }
      long error = samples[n] - (sum >> shift);
      long folded = error << 1 ^ error >> (Long.SIZE - 1);
      allBits |= folded;
      into[n] = (int) folded;
    }
    return allBits < LARGEST_RESIDUAL;
  }

  void write(BitWriter out) {
    out.put(PRECISION_BITS - 1, 4);
    out.put(shift, 5);
    for (long weight : integers) {
      out.put(weight, PRECISION_BITS);
    }
  }

  private void correlate(int[] samples, int length) {
    double step = 2.0 / (length + 1);
    for (int n = 0; n < length; n++) {
      double place = (n + 1) * step - 1;
      windowed[ORDER + n] = samples[n] * (1 - place * place);
    }
    Arrays.fill(correlation, 0);
    for (int n = ORDER; n < ORDER + length; n++) {
      for (int lag = 0; lag <= ORDER; lag++) {
        correlation[lag] += windowed[n] * windowed[n - lag];
      }
    }
  }

  // Each weight takes up the rounding of the one before, which keeps their sum.
  private boolean quantise() {
    double largest = 0;
    for (double weight : weights) {
      largest = Math.max(largest, Math.abs(weight));
    }
    shift = Math.min(LARGEST_SHIFT, PRECISION_BITS - 2 - Math.getExponent(largest));
    long limit = (1 << (PRECISION_BITS - 1)) - 1;
    double owed = 0;
    for (int k = 0; k < ORDER; k++) {
      owed += Math.scalb(weights[k], shift);
      integers[k] = Math.max(-limit, Math.min(limit, Math.round(owed)));
      owed -= (double) integers[k];
    }
    return shift >= 0;
  }
}
