package dev.tonewood.dsp.kernel;

/** Mixing in loops that C2 vectorises by itself: small ones, with one index for every array. */
final class PlainMix implements MixKernel {
  @Override
  public void addPair(
      float[] a, float gainA, float[] b, float gainB, float[] sum, int from, int to) {
    for (int n = from; n < to; n++) {
      sum[n] += gainA * a[n] + gainB * b[n];
    }
  }

  @Override
  public void addRamped(
      float[] a,
      float startA,
      float riseA,
      float[] b,
      float startB,
      float riseB,
      float[] progress,
      float[] sum,
      int from,
      int to) {
    ramp(a, startA, riseA, progress, sum, from, to);
    ramp(b, startB, riseB, progress, sum, from, to);
  }

  private static void ramp(
      float[] row, float start, float rise, float[] progress, float[] sum, int from, int to) {
    for (int n = from; n < to; n++) {
      sum[n] += row[n] * (start + rise * progress[n]);
    }
  }

  @Override
  public void addStates(
      double[][] rows, double[] b0, double[] b1, int first, float[] sum, int start, int frames) {
    double[] present = rows[STATE_ROWS];
    double[] delayed = rows[STATE_ROWS + 1];
    weigh(rows, b0, first, present, frames + 1);
    weigh(rows, b1, first, delayed, frames + 1);
    for (int n = 0; n < frames; n++) {
      sum[start + n] += (float) (present[n + 1] + delayed[n]);
    }
  }

  private static void weigh(double[][] rows, double[] gains, int first, double[] sum, int length) {
    double[] p = rows[0], q = rows[1], r = rows[2];
    double a = gains[first], b = gains[first + 1], c = gains[first + 2];
    for (int n = 0; n < length; n++) {
      sum[n] = a * p[n] + b * q[n] + c * r[n];
    }
    double[] s = rows[3], t = rows[4], u = rows[5];
    double d = gains[first + 3], e = gains[first + 4], f = gains[first + 5];
    for (int n = 0; n < length; n++) {
      sum[n] = sum[n] + d * s[n] + e * t[n] + f * u[n];
    }
  }
}
