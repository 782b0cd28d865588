package dev.tonewood.bench.race;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Prints results as the rows of a Markdown table, as they come. Of an array of figures, the first
 * is for the JVM as it is, and the last for one that is held to AVX2.
 */
final class Table {
  private Table() {}

  static void start(String... headings) {
    System.out.println("\n| " + String.join(" | ", headings) + " |");
    System.out.println("|---".repeat(headings.length) + "|");
  }

  /** A row that sets two costs side by side, and says how many times lower ours is. */
  static void race(String work, double[] ours, double theirs, String unit) {
    row(
        work,
        number(ours[0]) + " " + unit,
        number(theirs) + " " + unit,
        number(theirs / ours[0]),
        number(theirs / last(ours)));
  }

  /** A row that divides one of our figures by another. */
  static void ratio(String work, double[] first, double[] second, String unit) {
    row(
        work,
        number(first[0]) + " " + unit,
        number(second[0]) + " " + unit,
        number(first[0] / second[0]),
        number(last(first) / last(second)));
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String number(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }

  static double last(double[] figures) {
    return figures[figures.length - 1];
  }
}
