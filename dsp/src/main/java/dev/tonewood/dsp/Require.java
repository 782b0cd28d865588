package dev.tonewood.dsp;

/** Argument checks whose messages name the value at fault. */
public final class Require {
  private Require() {}

  /** Returns the value, unless it is infinite or not a number. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " is not finite: " + value);
    }
    return value;
  }

  /** Returns the values, unless one is infinite or not a number. */
  public static double[] finite(String name, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new IllegalArgumentException(name + "[" + i + "] is not finite: " + values[i]);
      }
    }
    return values;
  }

  /** Returns the value, if it is finite and above zero. */
  public static double positive(String name, double value) {
    if (finite(name, value) <= 0) {
      throw new IllegalArgumentException(name + " is not positive: " + value);
    }
    return value;
  }

  /** Returns the value, if it is finite and not below zero. */
  public static double notNegative(String name, double value) {
    if (finite(name, value) < 0) {
      throw new IllegalArgumentException(name + " is negative: " + value);
    }
    return value;
  }

  /** Refuses an array or a list of the wrong length. */
  public static void length(String name, int actual, int expected) {
    if (actual != expected) {
      throw new IllegalArgumentException(name + " has length " + actual + ", not " + expected);
    }
  }
}
