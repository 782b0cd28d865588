package dev.tonewood.bench.race;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints results as the rows of Markdown tables, as they come. Of an array of figures, the first is
 * for the JVM as it is, and the last for one that is held to AVX2.
 */
final class Scoreboard {
  private final boolean hasAvx2Column;
  private List<String> headings = List.of();

  /** Only a processor with wider vectors needs a column for AVX2. */
  Scoreboard(boolean hasAvx2Column) {
    this.hasAvx2Column = hasAvx2Column;
  }

  /** Begins a table, unless it is the one that is being printed. */
  void under(String... newHeadings) {
    if (!headings.equals(List.of(newHeadings))) {
      headings = List.of(newHeadings);
      System.out.println();
      row(newHeadings);
      System.out.println("|---".repeat(newHeadings.length) + "|");
    }
  }

  /** The same for rows of {@link #race} and {@link #ratio}. */
  void underRatios(String work, String first, String second, String ratio) {
    under(withAvx2("On AVX2", work, first, second, ratio));
  }

  /** A row that sets two costs side by side, and says how many times lower ours is. */
  void race(String work, double[] ours, double theirs, String unit) {
    String ratio = number(theirs / ours[0]);
    row(withAvx2(number(theirs / last(ours)), work, of(ours[0], unit), of(theirs, unit), ratio));
  }

  /** A row that divides one of our figures by another. */
  void ratio(String work, double[] first, double[] second, String unit) {
    String onAvx2 = number(last(first) / last(second));
    String ratio = number(first[0] / second[0]);
    row(withAvx2(onAvx2, work, of(first[0], unit), of(second[0], unit), ratio));
  }

  void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String of(double value, String unit) {
    return number(value) + " " + unit;
  }

  static String number(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }

  static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  static double last(double[] figures) {
    return figures[figures.length - 1];
  }

  private String[] withAvx2(String lastCell, String... cells) {
    List<String> all = new ArrayList<>(List.of(cells));
    if (hasAvx2Column) {
      all.add(lastCell);
    }
    return all.toArray(String[]::new);
  }
}
