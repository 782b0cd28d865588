package dev.tonewood.string.loop;

/**
 * A sparse FIR filter: {@code y[n] = sum of gains[t] x[n + offsets[t]]}.
 *
 * @param offsets rising, and one of them 0
 */
record Taps(int[] offsets, float[] gains) {

  /** A plain gain. */
  static Taps gain(double gain) {
    return new Taps(new int[1], new float[] {(float) gain});
  }

  /** An odd number of gains, {@code stride} frames apart. */
  static Taps spaced(int stride, double[] gains) {
    Taps taps = new Taps(new int[gains.length], new float[gains.length]);
    for (int t = 0; t < gains.length; t++) {
      taps.offsets[t] = (t - gains.length / 2) * stride;
      taps.gains[t] = (float) gains[t];
    }
    return taps;
  }

  /** These taps times {@code scale}, and one more. */
  Taps with(double scale, int offset, double gain) {
    Taps more = new Taps(new int[gains.length + 1], new float[gains.length + 1]);
    int place = 0;
    for (int t = 0; t < gains.length; t++) {
      int to = offsets[t] <= offset ? place++ : t + 1;
      more.offsets[to] = offsets[t];
      more.gains[to] = (float) (scale * gains[t]);
    }
    more.offsets[place] = offset;
    more.gains[place] = (float) gain;
    return more;
  }

  /** How many frames it looks ahead. */
  int ahead() {
    return offsets[offsets.length - 1];
  }

  /** How many frames it looks back. */
  int behind() {
    return -offsets[0];
  }

  /** How far it delays a sinusoid, in radians. */
  double lagAt(double radiansAFrame) {
    double re = 0;
    double im = 0;
    for (int t = 0; t < gains.length; t++) {
      re += gains[t] * Math.cos(radiansAFrame * offsets[t]);
      im -= gains[t] * Math.sin(radiansAFrame * offsets[t]);
    }
    return Math.atan2(im, re);
  }
}
