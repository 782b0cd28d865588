package dev.tonewood.string.modal;

/**
 * How a sinusoid between two bins is made of the five around it. The transform spans two hops and
 * only its middle half is kept, so five bins and a {@link #gain} afterwards come within -83 dB.
 *
 * <p>With t from -1/2 to 1/2 across the hop, and the sinusoid x bins from the nearest, the weights
 * are the least-squares fit of gain(t) sum w[k] exp(j pi k t) to exp(j pi x t). This is the
 * non-uniform FFT of Fessler and Sutton, "Nonuniform fast Fourier transforms using min-max
 * interpolation" (2003).
 */
final class BinWeights {
  static final int BINS = 5;

  /** The table has 2^9 rows to a bin, so that it stays in the cache. */
  static final int ROW_BITS = 9;

  /** A row has the weights of a steady sinusoid, then those of one that is multiplied by 2 j t. */
  static final int ROW_SIZE = 2 * BINS;

  /** Fitted by a search for the least error at the worst x. */
  private static final double SQUARE_NEPERS = 2.6875;

  private static final double FOURTH_NEPERS = 0.375;

  /** Terms of the Taylor series of exp(j pi x t) in x. */
  private static final int TERMS = 8;

  private static final int NODES = 32;

  /** Row r is for x = (r + 1/2) / 2^9 - 1/2. */
  static final float[] ROWS = rows(polynomials());

  private BinWeights() {}

  /** What the transform's output is multiplied by, at a time from -1/2 to 1/2. */
  static double gain(double t) {
    return Math.exp(t * t * (SQUARE_NEPERS + FOURTH_NEPERS * t * t));
  }

  // The weights as polynomials in x. Their derivative in x fits j pi t exp(j pi x t).
  private static float[] rows(double[][] polynomials) {
    float[] rows = new float[ROW_SIZE << ROW_BITS];
    for (int row = 0; row < 1 << ROW_BITS; row++) {
      fillRow(polynomials, (row + 0.5) / (1 << ROW_BITS) - 0.5, rows, ROW_SIZE * row);
    }
    return rows;
  }

  private static void fillRow(double[][] polynomials, double x, float[] rows, int at) {
    for (int k = 0; k < BINS; k++) {
      double value = 0;
      double derivative = 0;
      for (int power = TERMS - 1; power >= 0; power--) {
        derivative = derivative * x + value;
        value = value * x + polynomials[k][BINS + power];
      }
      rows[at + k] = (float) value;
      rows[at + BINS + k] = (float) (2 * derivative / Math.PI);
    }
  }

  // The normal equations, with a right-hand side for each term, solved in place.
  private static double[][] polynomials() {
    double[][] system = new double[BINS][BINS + TERMS];
    for (int node = 0; node < NODES / 2; node++) {
      double t = (node + 0.5) / NODES;
      double gain = gain(t);
      for (int k = 0; k < BINS; k++) {
        for (int other = 0; other < BINS; other++) {
          system[k][other] += gain * gain * Math.cos(Math.PI * (other - k) * t);
        }
        double term = gain;
        for (int power = 0; power < TERMS; power++) {
          system[k][BINS + power] += term * Math.cos(Math.PI * (power / 2.0 - (k - BINS / 2) * t));
          term *= Math.PI * t / (power + 1);
        }
      }
    }
    for (int pivot = 0; pivot < BINS; pivot++) {
      eliminate(system, pivot);
    }
    return system;
  }

  private static void eliminate(double[][] system, int pivot) {
    double[] pivotRow = system[pivot].clone();
    for (int k = 0; k < BINS; k++) {
      double multiple = (system[k][pivot] - (k == pivot ? 1 : 0)) / pivotRow[pivot];
      for (int column = 0; column < pivotRow.length; column++) {
        system[k][column] -= multiple * pivotRow[column];
      }
    }
  }
}
