package dev.tonewood.dsp.signal;

import java.util.Arrays;

/** Straight lines through knots, level beyond the first and the last. */
public record Curve(double[] knots, double[] values) {

  /** Refuses knots that do not rise or that do not pair with the values. */
  public Curve {
    if (knots.length == 0 || knots.length != values.length) {
      throw new IllegalArgumentException(knots.length + " knots for " + values.length + " values");
    }
    for (int i = 1; i < knots.length; i++) {
      if (!(knots[i] > knots[i - 1])) {
        throw new IllegalArgumentException("knots must rise: " + Arrays.toString(knots));
      }
    }
  }

  /** The same value everywhere. */
  public static Curve constant(double value) {
    return new Curve(new double[] {1}, new double[] {value});
  }

  /** The value at {@code x}, for quantities that add, such as decibels and cents. */
  public double at(double x) {
    int low = segment(x);
    int high = Math.min(low + 1, knots.length - 1);
    return values[low] + (values[high] - values[low]) * share(x, knots[low], knots[high]);
  }

  /** The value at {@code x} by equal ratios, for positive quantities such as times. */
  public double geometricAt(double x) {
    int low = segment(x);
    int high = Math.min(low + 1, knots.length - 1);
    return values[low] * Math.pow(values[high] / values[low], share(x, knots[low], knots[high]));
  }

  /** As {@link #at}, where the knots are frequencies and the lines are straight in octaves. */
  public double atFrequency(double frequencyHz) {
    return at(alongOctaves(frequencyHz));
  }

  /** As {@link #geometricAt}, where the knots are frequencies: a power law between knots. */
  public double geometricAtFrequency(double frequencyHz) {
    return geometricAt(alongOctaves(frequencyHz));
  }

  private double alongOctaves(double frequencyHz) {
    int low = segment(frequencyHz);
    if (low == knots.length - 1 || frequencyHz <= knots[0]) {
      return frequencyHz;
    }
    double octaves = Math.log(frequencyHz / knots[low]) / Math.log(knots[low + 1] / knots[low]);
    return knots[low] + octaves * (knots[low + 1] - knots[low]);
  }

  private int segment(double x) {
    int low = 0;
    while (low + 1 < knots.length && knots[low + 1] <= x) {
      low++;
    }
    return low;
  }

  private static double share(double x, double from, double to) {
    return to > from ? Math.max(0, (x - from) / (to - from)) : 0;
  }
}
