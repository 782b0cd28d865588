package dev.tonewood.commuted;

import dev.tonewood.commuted.engine.EngineSettings;

/** The limits of the engine's arguments. */
final class Ranges {
  private Ranges() {}

  static double bodySize(double factor) {
    return check("the body size", factor, 0.25, 4);
  }

  static double bodyRing(double factor) {
    return check("the body ring", factor, 0.1, 10);
  }

  static double room(double amount) {
    return check("the room amount", amount, 0, 4);
  }

  /** A factor from 0.25 to 4, as a sound controller's travel from -1 to 1. */
  static double travel(String name, double factor) {
    return Math.log(check(name, factor, 0.25, 4)) / Math.log(4);
  }

  static int channel(int channel) {
    check("a channel", channel, 0, EngineSettings.CHANNELS - 1);
    return channel;
  }

  static double check(String name, double value, double lowest, double highest) {
    if (!(value >= lowest && value <= highest)) {
      throw new IllegalArgumentException(
          name + " must be from " + text(lowest) + " to " + text(highest) + ", not " + text(value));
    }
    return value;
  }

  private static String text(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
