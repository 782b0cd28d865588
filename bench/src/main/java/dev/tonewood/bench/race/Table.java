package dev.tonewood.bench.race;

/** Prints results as the rows of a Markdown table, as they come. */
final class Table {
  private Table() {}

  static void start(String... headings) {
    System.out.println("\n| " + String.join(" | ", headings) + " |");
    System.out.println("|---".repeat(headings.length) + "|");
  }

  /** A row that sets two costs side by side, and says how many times lower ours is. */
  static void race(String work, double ours, String peer, double theirs, String unit) {
    row(
        work,
        number(ours) + " " + unit,
        peer + " " + number(theirs) + " " + unit,
        number(theirs / ours));
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String number(double value) {
    return new java.math.BigDecimal(value, new java.math.MathContext(3)).toPlainString();
  }
}
