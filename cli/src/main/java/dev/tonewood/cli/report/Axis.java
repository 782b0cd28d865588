package dev.tonewood.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One side of a plot: its label with the unit, its range, and whether equal ratios look equal. */
public record Axis(String label, double from, double to, boolean logarithmic) {
  private static final int[] ROUND_FACTORS = {1, 2, 5};
  private static final int MOST_STEPS = 8;
  private static final double ROOM_SHARE = 0.04;

  /** An axis of equal steps. An empty range is widened. */
  public static Axis linear(String label, double from, double to) {
    return new Axis(label, from, to > from ? to : from + 1, false);
  }

  /** An axis of equal steps that holds every finite value, with a little room at each end. */
  public static Axis covering(String label, double[]... values) {
    DoubleSummaryStatistics range =
        Stream.of(values)
            .flatMapToDouble(DoubleStream::of)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0) {
      return linear(label, 0, 1);
    }
    double room = ROOM_SHARE * (range.getMax() - range.getMin());
    return linear(label, range.getMin() - room, range.getMax() + room);
  }

  /** An axis of equal ratios, from a positive value. An empty range is widened. */
  public static Axis log(String label, double from, double to) {
    return new Axis(label, from, to > from ? to : 2 * from, true);
  }

  /** Where a value lies, from 0 at one end to 1 at the other. */
  double share(double value) {
    return logarithmic
        ? Math.log(value / from) / Math.log(to / from)
        : (value - from) / (to - from);
  }

  double valueAt(double share) {
    return logarithmic ? from * Math.pow(to / from, share) : from + share * (to - from);
  }

  double[] ticks() {
    if (logarithmic) {
      return roundNumbersFrom(from).takeWhile(tick -> tick <= to).toArray();
    }
    double step = roundNumbersFrom((to - from) / MOST_STEPS).findFirst().orElseThrow();
    return IntStream.rangeClosed((int) Math.ceil(from / step), (int) Math.floor(to / step + 1e-9))
        .mapToDouble(i -> i * step)
        .toArray();
  }

  String tickLabel(double tick) {
    boolean thousands = logarithmic && tick >= 1000;
    BigDecimal shown = new BigDecimal(thousands ? tick / 1000 : tick, MathContext.DECIMAL32);
    return shown.stripTrailingZeros().toPlainString() + (thousands ? "k" : "");
  }

  private static DoubleStream roundNumbersFrom(double least) {
    double decade = Math.floor(Math.log10(least));
    int kinds = ROUND_FACTORS.length;
    return IntStream.iterate(0, i -> i + 1)
        .mapToDouble(i -> ROUND_FACTORS[i % kinds] * Math.pow(10, decade + Math.floorDiv(i, kinds)))
        .filter(number -> number >= least);
  }
}
