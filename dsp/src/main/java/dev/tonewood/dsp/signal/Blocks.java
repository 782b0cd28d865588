package dev.tonewood.dsp.signal;

/** Small loops over a span of an array, which allocate nothing. */
public final class Blocks {
  private static final float[] ZEROS = new float[256];

  private Blocks() {}

  /** Zeroes up to 256 frames. On so few, a copy is several times as quick as a fill. */
  public static void clear(float[] block, int from, int to) {
    System.arraycopy(ZEROS, 0, block, from, to - from);
  }

  /** The sum of the weights times as many values, starting at {@code from}. */
  public static double dot(double[] weights, double[] values, int from) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * values[from + i];
    }
    return sum;
  }

  /** Whether every sample from {@code from} up to {@code to} is zero. */
  public static boolean isSilent(float[] block, int from, int to) {
    for (int n = from; n < to; n++) {
      if (block[n] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether every sample from {@code from} up to {@code to} is smaller than the amplitude. */
  public static boolean isUnder(float amplitude, float[] block, int from, int to) {
    for (int n = from; n < to; n++) {
      if (Math.abs(block[n]) >= amplitude) {
        return false;
      }
    }
    return true;
  }
}
