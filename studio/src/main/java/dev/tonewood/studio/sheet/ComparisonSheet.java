package dev.tonewood.studio.sheet;

import dev.tonewood.compare.Comparison;
import dev.tonewood.compare.Variant;
import java.util.Arrays;
import java.util.List;

/**
 * What each structure makes of one body.
 *
 * @param modes how many the factoring used
 * @param voices how many were sounding while the structures were timed
 */
public record ComparisonSheet(String body, int modes, int voices, List<StructureSheet> structures) {
  /** The place in {@link Comparison#VOICES} of a guitar's six. */
  private static final int TIMED = 1;

  private static final int OUTLINE_POINTS = 160;

  /**
   * One structure.
   *
   * @param errorDb against strings that are played through the whole response
   * @param outline the peaks of its table, from start to end, of which the highest is 1
   */
  public record StructureSheet(
      String name, double tableMs, double errorDb, double nanosAFrame, double[] outline) {}

  /** Describes the costs of a comparison. */
  public static ComparisonSheet of(String body, int modes, List<Comparison.Cost> costs) {
    return new ComparisonSheet(
        body,
        modes,
        Comparison.VOICES.get(TIMED),
        costs.stream().map(ComparisonSheet::describe).toList());
  }

  private static StructureSheet describe(Comparison.Cost cost) {
    Variant variant = cost.variant();
    return new StructureSheet(
        variant.name(),
        variant.tableMs(),
        Traces.level(variant.errorDb()),
        cost.nanosAFrame()[TIMED],
        outline(variant.body().table()));
  }

  private static double[] outline(double[] table) {
    double[] peaks = new double[Math.min(OUTLINE_POINTS, table.length)];
    for (int n = 0; n < table.length; n++) {
      int point = (int) ((long) n * peaks.length / table.length);
      peaks[point] = Math.max(peaks[point], Math.abs(table[n]));
    }
    double top = Arrays.stream(peaks).reduce(Double.MIN_NORMAL, Math::max);
    return Arrays.stream(peaks).map(peak -> Traces.rounded(peak / top)).toArray();
  }
}
