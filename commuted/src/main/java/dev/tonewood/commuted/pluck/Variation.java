package dev.tonewood.commuted.pluck;

/**
 * Seeded differences, so that a render can be repeated. It is the SplitMix64 generator of Steele,
 * Lea and Flood, "Fast splittable pseudorandom number generators" (2014).
 */
final class Variation {
  private long state;

  /** Starts the sequence that these three choose. */
  void restart(long take, int channel, long stroke) {
    state = take;
    state = nextBits() + channel;
    state = nextBits() + stroke;
    state = nextBits();
  }

  /** Uniform within {@code most} of zero. */
  double within(double most) {
    return most * nextBits() / Long.MAX_VALUE;
  }

  private long nextBits() {
    state += 0x9E3779B97F4A7C15L;
    long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
