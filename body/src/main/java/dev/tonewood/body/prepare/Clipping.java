package dev.tonewood.body.prepare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds flat tops, at whatever level a clipped recording was later scaled to. */
final class Clipping {
  /** Samples this close to the extreme, as a share of it, lie on it. */
  private static final double FLATNESS = 1e-4;

  /** A rounded crest is flat too, but does not fall this many tolerances within two frames. */
  private static final double STEEPNESS = 24;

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
        double after = channel[Math.min(channel.length - 1, n + 1)];
        // A long run of the very same value is no crest, however gently it is left.
        if (Math.abs(after - extreme) * Math.max(1, (n - start) / 2.0) > STEEPNESS * tolerance
            && (n - start < FEWEST_SAMPLES || isLevel(channel, start, n))) {
          clipped.set(start, n);
        }
        start = n + 1;
      }
    }
  }

  private static boolean isLevel(double[] channel, int from, int to) {
    return Arrays.stream(channel, from + 1, to - 1).distinct().count() <= (to - from) / 3;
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
