package dev.tonewood.string.loop;

/**
 * A sparse FIR filter centred on offset 0: {@code y[n] = sum of gains[t] x[n + offsets[t]]}.
 *
 * @param offsets rising, and as far ahead as behind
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

  /** How far it looks to either side. */
  int reach() {
    return offsets[offsets.length - 1];
  }
}
