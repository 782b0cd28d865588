package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Performer;

/** The scratch rows that an instrument's voices share. */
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

  static float dot(float[] a, float[] b) {
    float total = 0;
    for (int n = 0; n < a.length; n++) {
      total += a[n] * b[n];
    }
    return total;
  }
}
