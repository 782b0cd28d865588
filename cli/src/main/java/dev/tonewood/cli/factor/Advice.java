package dev.tonewood.cli.factor;

import dev.tonewood.body.Structure;
import dev.tonewood.cli.report.Numbers;
import dev.tonewood.compare.Comparison;
import dev.tonewood.compare.Comparison.Cost;
import dev.tonewood.compare.Variant;
import java.util.List;
import java.util.Locale;

/** The verdict of a comparison: which structure to use, and the measurements behind that. */
record Advice(Subject subject, Comparison comparison) {
  /** A second string for every note must buy at least this much of a shorter table. */
  private static final double PARALLEL_MUST_SHORTEN_BY = 2;

  Structure structure() {
    Variant oneString = variant(subject.body().gains() ? Structure.SERIES : Structure.NONE);
    Variant parallel = variant(Structure.PARALLEL);
    boolean repays =
        subject.reaches(parallel.responseErrorDb())
            && PARALLEL_MUST_SHORTEN_BY * parallel.tableMs() <= oneString.tableMs();
    return repays ? Structure.PARALLEL : oneString.structure();
  }

  String headline() {
    double shortening = variant(Structure.NONE).tableMs() / variant(structure()).tableMs();
    String table = "a table " + Numbers.fixed(shortening, 1) + " times shorter";
    return switch (structure()) {
      case SERIES -> "Use series: " + table + ", with one string a note.";
      case PARALLEL -> "Use parallel if memory matters most: " + table + ", at two strings a note.";
      default -> "Use none: factoring gains nothing on this body.";
    };
  }

  List<String> reasons() {
    if (subject.body().sections().isEmpty()) {
      return List.of("No mode was factored out, so every structure is just a table.");
    }
    return List.of(
        cost("Series", Structure.SERIES),
        cost("Parallel", Structure.PARALLEL),
        String.format(
            Locale.ROOT,
            "Parallel-commuted saves the second string, but its error is %.1f dB where parallel's"
                + " is %.1f dB.",
            variant(Structure.PARALLEL_COMMUTED).errorDb(),
            variant(Structure.PARALLEL).errorDb()));
  }

  private String cost(String name, Structure structure) {
    Cost cost = comparison.cost(structure);
    Cost plain = comparison.cost(Structure.NONE);
    int most = Comparison.VOICES.size() - 1;
    return String.format(
        Locale.ROOT,
        "%s takes %.0f%% of the plain table's memory, and %.0f%% of its time at %d voices.",
        name,
        100.0 * cost.variant().memoryBytes(Float.BYTES) / plain.variant().memoryBytes(Float.BYTES),
        100 * cost.nanosAFrame()[most] / plain.nanosAFrame()[most],
        Comparison.VOICES.get(most));
  }

  private Variant variant(Structure structure) {
    return comparison.cost(structure).variant();
  }
}
