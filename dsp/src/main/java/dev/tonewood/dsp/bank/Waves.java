package dev.tonewood.dsp.bank;

/**
 * The recent states of one group of resonators, and the mixing of them into an output. Only the
 * recursion has to go frame by frame; the compiler vectorises the mixing along time.
 */
final class Waves {
  /** Six resonators abreast fill the multipliers while each waits for its own last result. */
  static final int GROUP = 6;

  static final int MOST_FRAMES = 256;

  /** For each resonator, the state before the span and then one for each frame. */
  final double[][] states = new double[GROUP][MOST_FRAMES + 1];

  private final double[] present = new double[MOST_FRAMES + 1];
  private final double[] delayed = new double[MOST_FRAMES + 1];

  /** Adds {@code b0 w[n] + b1 w[n-1]} for the group whose gains start at {@code first}. */
  void addTo(float[] out, int start, int frames, double[] b0, double[] b1, int first) {
    mix(b0, first, present, frames + 1);
    mix(b1, first, delayed, frames + 1);
    for (int n = 0; n < frames; n++) {
      out[start + n] += (float) (present[n + 1] + delayed[n]);
    }
  }

  // In two halves, since the compiler vectorises only small loops.
  private void mix(double[] gains, int first, double[] sum, int length) {
    double[] p = states[0], q = states[1], r = states[2];
    double a = gains[first], b = gains[first + 1], c = gains[first + 2];
    for (int n = 0; n < length; n++) {
      sum[n] = a * p[n] + b * q[n] + c * r[n];
    }
    double[] s = states[3], t = states[4], u = states[5];
    double d = gains[first + 3], e = gains[first + 4], f = gains[first + 5];
    for (int n = 0; n < length; n++) {
      sum[n] += d * s[n] + e * t[n] + f * u[n];
    }
  }
}
