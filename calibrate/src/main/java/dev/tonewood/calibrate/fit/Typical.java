package dev.tonewood.calibrate.fit;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A mean that a few wild measurements do not move, and that is steadier than a median. */
final class Typical {
  private static final double TRIMMED_SHARE = 0.15;

  private Typical() {}

  /** The mean of the finite values, without the highest and the lowest; NaN if there are none. */
  static double of(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    int trimmed = (int) (TRIMMED_SHARE * sorted.length);
    return Arrays.stream(sorted, trimmed, sorted.length - trimmed).average().orElse(Double.NaN);
  }
}
