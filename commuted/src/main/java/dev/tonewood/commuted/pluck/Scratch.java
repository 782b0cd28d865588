package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Performer;

/** The scratch rows that an instrument's voices share. */
final class Scratch {
  /** Enough to follow the lowest partials, which hold a ringing string's energy. */
  private static final int BINS = 16;

  // One stroke, as the body's mid and side would radiate it.
  final float[] mid = new float[Performer.BLOCK_FRAMES];
  final float[] side = new float[Performer.BLOCK_FRAMES];

  // What a voice's strokes feed into its two polarisations.
  final float[] prompt = new float[Performer.BLOCK_FRAMES];
  final float[] aftersound = new float[Performer.BLOCK_FRAMES];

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
