package dev.tonewood.commuted.output;

/**
 * Triangular noise, two steps wide, which makes the rounding error's mean and power independent of
 * the signal (Lipshitz, Wannamaker and Vanderkooy). Making it costs more than the rounding does, so
 * each run of samples reads a table from a random place.
 */
final class Dither {
  private static final int PLACE_BITS = 13;

  /** The most samples in a run. */
  static final int LONGEST_RUN = 1024;

  /** In steps of the last bit. */
  static final float[] NOISE = new float[(1 << PLACE_BITS) + LONGEST_RUN];

  static {
    Dither source = new Dither(0);
    for (int n = 0; n < NOISE.length; n++) {
      int first = source.nextPlace();
      NOISE[n] = (float) (first - source.nextPlace()) / (1 << PLACE_BITS);
    }
  }

  private long state;

  Dither(int seed) {
    state = seed;
  }

  /** Where the next run starts in {@link #NOISE}: the top of Knuth's congruential generator. */
  int nextPlace() {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (int) (state >>> (Long.SIZE - PLACE_BITS));
  }
}
