package dev.tonewood.cli.report;

import java.util.Locale;

/** Figures as a report prints them, the same in every locale. */
public final class Numbers {
  private static final double SILENT_DB = -250;

  private Numbers() {}

  /** A number to so many decimals; a dash if it is not finite, and never "-0.0". */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    boolean roundsToZero = Math.abs(value) < 0.5 * Math.pow(10, -decimals);
    return String.format(Locale.ROOT, "%." + decimals + "f", roundsToZero ? 0 : value);
  }

  /** The same for a change, which has its sign unless it rounds to nothing. */
  public static String signed(double value, int decimals) {
    return (value >= 0.5 * Math.pow(10, -decimals) ? "+" : "") + fixed(value, decimals);
  }

  /** A level to a tenth of a decibel. One that only rounding keeps from silence is "-inf". */
  public static String decibels(double db) {
    return db < SILENT_DB ? "-inf" : fixed(db, 1);
  }

  /** A count and its noun, as in "1 mode" and "2 modes". */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
