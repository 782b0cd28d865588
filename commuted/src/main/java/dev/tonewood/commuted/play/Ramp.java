package dev.tonewood.commuted.play;

import dev.tonewood.dsp.kernel.MixKernel;
import dev.tonewood.dsp.kernel.MixKernels;

/**
 * Gains that move in a straight line across a block. A frame's gain depends only on its place, so
 * the block may be done in any pieces.
 */
public final class Ramp {
  private static final float[] SHARES = new float[Performer.BLOCK_FRAMES];

  static {
    for (int n = 0; n < SHARES.length; n++) {
      SHARES[n] = (float) n / SHARES.length;
    }
  }

  private Ramp() {}

  /** Scales a signal in place. */
  public static void scale(float[] signal, float startGain, float endGain, int from, int to) {
    float rise = endGain - startGain;
    for (int n = from; n < to; n++) {
      signal[n] *= startGain + rise * SHARES[n];
    }
  }

  /** Adds one signal and a multiple of another, both scaled, to a third. */
  public static void addSum(
      float[] one,
      float[] other,
      float multiple,
      float startGain,
      float endGain,
      float[] sum,
      int from,
      int to) {
    addPair(
        one, startGain, endGain, other, multiple * startGain, multiple * endGain, sum, from, to);
  }

  /** Adds two signals, each under a gain of its own, to a third. */
  public static void addPair(
      float[] a,
      float startA,
      float endA,
      float[] b,
      float startB,
      float endB,
      float[] sum,
      int from,
      int to) {
    MixKernel kernel = MixKernels.SHARED.current();
    if (startA == endA && startB == endB) {
      kernel.addPair(a, startA, b, startB, sum, from, to);
    } else {
      kernel.addRamped(a, startA, endA - startA, b, startB, endB - startB, SHARES, sum, from, to);
    }
  }

  /** Adds a scaled signal to another. */
  public static void add(
      float[] signal, float startGain, float endGain, float[] sum, int from, int to) {
    addSum(signal, signal, 0, startGain, endGain, sum, from, to);
  }
}
