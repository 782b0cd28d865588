package dev.tonewood.dsp.kernel;

/** Weighted sums of a block's rows. Its twins do the same arithmetic in the same order. */
public interface MixKernel {
  /** The rows of {@link #addStates}. */
  int STATE_ROWS = 6;

  /** Makes those rows and two spares, with room for a last vector that is not full. */
  static double[][] newRows(int frames) {
    return new double[STATE_ROWS + 2][frames + 1 + 32];
  }

  /** Adds two rows, each with a gain, to a third. */
  void addPair(float[] a, float gainA, float[] b, float gainB, float[] sum, int from, int to);

  /** Adds two rows to a third, each with the gain {@code start + rise progress[n]}. */
  void addRamped(
      float[] a,
      float startA,
      float riseA,
      float[] b,
      float startB,
      float riseB,
      float[] progress,
      float[] sum,
      int from,
      int to);

  /**
   * Adds {@code b0[first + k] rows[k][n + 1] + b1[first + k] rows[k][n]}, for each of six rows, to
   * {@code sum[start + n]}. It may overwrite two more rows.
   */
  void addStates(
      double[][] rows, double[] b0, double[] b1, int first, float[] sum, int start, int frames);
}
