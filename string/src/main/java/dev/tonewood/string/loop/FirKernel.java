package dev.tonewood.string.loop;

/**
 * Runs a sparse FIR filter along time. Every kernel adds the taps' products in the same order, so
 * all give the same numbers.
 */
interface FirKernel {
  /** A kernel may read and write this many frames past the end of its work. */
  int OVERRUN = 64;

  /** Sets {@code out[outStart + n]} to the filtered {@code in} at {@code inStart + n}. */
  void run(
      Taps taps, float[] in, int inStart, float[] out, int outStart, int frames, float[][] spare);
}
