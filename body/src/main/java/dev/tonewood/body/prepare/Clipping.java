package dev.tonewood.body.prepare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds flat tops, at whatever level a clipped recording was later scaled to. */
final class Clipping {
  /** A top is flat to this share of the peak: a converter's filter leaves a ripple on it. */
  private static final double FLATNESS = 2e-3;

  /** Half its length past a flat run, a rounded crest has fallen by far fewer tolerances. */
  private static final double STEEPNESS = 20;

  /** A shorter run counts only where it lies exactly on an extreme at full scale. */
  private static final int SHORTEST_RUN = 3;

  private static final double FULL_SCALE = 0.99;

  /** Two extremes, each of which may lie between two equal samples, make four by chance. */
  private static final int FEWEST_SAMPLES = 5;

  private Clipping() {}

  /** The frames at which a channel is clipped. */
  static BitSet find(double[] channel) {
    double highest = Arrays.stream(channel).max().orElseThrow();
    double lowest = Arrays.stream(channel).min().orElseThrow();
    double peak = Math.max(highest, -lowest);
    double tolerance = Math.max(FLATNESS * peak, smallestStep(channel) / 2);
    BitSet clipped = new BitSet();
    for (double extreme : new double[] {highest, lowest}) {
      if (Math.abs(extreme) > peak / 2) {
        markTops(channel, extreme, tolerance, clipped);
      }
    }
    return clipped.cardinality() < FEWEST_SAMPLES ? new BitSet() : clipped;
  }

  private static void markTops(double[] channel, double extreme, double tolerance, BitSet clipped) {
    int start = 0;
    for (int n = 0; n < channel.length; n++) {
      if (Math.abs(channel[n] - extreme) > tolerance) {
        int run = n - start;
        double later = channel[Math.min(channel.length - 1, n + run / 2)];
        if ((run >= SHORTEST_RUN || (channel[start] == extreme && Math.abs(extreme) > FULL_SCALE))
            && Math.abs(later - extreme) > STEEPNESS * tolerance) {
          clipped.set(start, n);
        }
        start = n + 1;
      }
    }
  }

  // The quantum of an integer format; next to nothing for floats.
  private static double smallestStep(double[] channel) {
    return IntStream.range(1, channel.length)
        .mapToDouble(n -> Math.abs(channel[n] - channel[n - 1]))
        .filter(step -> step > 0)
        .min()
        .orElse(0);
  }
}
