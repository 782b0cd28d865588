package dev.tonewood.string.loop;

/**
 * Runs a sparse FIR filter along time. Every kernel adds the taps' products in the same order, so
 * all give the same numbers.
 */
interface FirKernel {
  /** A kernel may read and write this many frames past the end of its work. */
  int OVERRUN = 16;

  /**
   * Sets {@code out[outStart + n]} to the sum of {@code gains[t] in[inStart + n + offsets[t]]}.
   *
   * @param offsets an odd number of them
   */
  void run(
      int[] offsets,
      float[] gains,
      float[] in,
      int inStart,
      float[] out,
      int outStart,
      int frames,
      float[][] spare);
}
