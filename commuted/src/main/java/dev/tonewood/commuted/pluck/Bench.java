package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Performer;

/**
 * The scratch rows that an instrument's voices share, and the loops that mix them. Each loop has
 * one index for all of its arrays, which lets the JIT vectorise it.
 */
final class Bench {
  /** Enough to follow the lowest partials, which hold a ringing string's energy. */
  private static final int BINS = 16;

  final float[] knock = new float[Performer.BLOCK_FRAMES];
  final float[] excitation = new float[Performer.BLOCK_FRAMES];
  final float[] first = new float[Performer.BLOCK_FRAMES];
  final float[] second = new float[Performer.BLOCK_FRAMES];
  final Outlet outlet = new Outlet();
  final float[] ringing = new float[BINS];
  final float[] arriving = new float[BINS];

  /** Adds two rows, each with a gain, to a third. */
  static void addPair(
      float[] a, float gainA, float[] b, float gainB, float[] out, int from, int to) {
    for (int n = from; n < to; n++) {
      out[n] += gainA * a[n] + gainB * b[n];
    }
  }

  static float dot(float[] a, float[] b) {
    float total = 0;
    for (int n = 0; n < a.length; n++) {
      total += a[n] * b[n];
    }
    return total;
  }
}
