package dev.tonewood.commuted.piano;

import java.util.random.RandomGenerator;

/** Random numbers that can be seeded again without allocating: Knuth's congruential generator. */
final class StrokeRandom implements RandomGenerator {
  private long state;

  /** Starts a sequence that depends on both numbers. */
  void seed(long take, long stroke) {
    state = take;
    state = nextLong() ^ stroke * 0x9E3779B97F4A7C15L;
    state ^= state >>> Integer.SIZE;
  }

  @Override
  public long nextLong() {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return state;
  }
}
