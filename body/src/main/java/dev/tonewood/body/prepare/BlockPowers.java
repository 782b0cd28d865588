package dev.tonewood.body.prepare;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * A signal's mean power in blocks of 10 ms.
 *
 * @param powers one for each whole block; at least one
 */
record BlockPowers(double[] powers, int blockFrames) {
  static final double BLOCK_SECONDS = 0.01;

  static BlockPowers of(double[] signal, double rateHz) {
    return of(n -> signal[n], signal.length, rateHz);
  }

  static BlockPowers of(IntToDoubleFunction signal, int frames, double rateHz) {
    int block = Math.min(frames, (int) Math.round(BLOCK_SECONDS * rateHz));
    double[] powers = new double[frames / block];
    for (int n = 0; n < powers.length * block; n++) {
      double sample = signal.applyAsDouble(n);
      powers[n / block] += sample * sample / block;
    }
    return new BlockPowers(powers, block);
  }

  int blocks() {
    return powers.length;
  }

  double peak() {
    return most(0, blocks());
  }

  /** Like the others, it takes the blocks from {@code from} up to {@code to} that exist. */
  double most(int from, int to) {
    return span(from, to).max().orElse(0);
  }

  double mean(int from, int to) {
    return span(from, to).average().orElse(0);
  }

  /** The power that the given share of the blocks stay under. */
  double quantile(int from, int to, double share) {
    double[] sorted = span(from, to).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
  }

  private DoubleStream span(int from, int to) {
    int end = Math.max(0, Math.min(to, blocks()));
    return Arrays.stream(powers, Math.min(end, Math.max(0, from)), end);
  }
}
