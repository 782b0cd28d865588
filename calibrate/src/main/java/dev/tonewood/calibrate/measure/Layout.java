package dev.tonewood.calibrate.measure;

import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.PartialSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How one note is divided into cells: bands of partials, by spans of time. The recording and the
 * model share a layout, each with its own partials, so that mistuning makes no difference.
 *
 * @param edges the limits of the bands, in partial numbers; the first two lie below the first
 *     partial
 * @param spans how many spans the recording is long enough for
 */
public record Layout(double[] edges, int spans) {
  /** The bands below the first partial, which hold only the body's own sound. */
  public static final int BODY_BANDS = 2;

  /** The stretch of the attack in which the sound between the partials is measured. */
  public static final double ATTACK_SECONDS = 0.13;

  /** The part of the way from one partial to the next that belongs to neither. */
  public static final double GAP = 0.44;

  /** The lowest frequency measured, as a share of the first partial's. */
  public static final double LOWEST_EDGE = 0.12;

  private static final double[] TIMES = {0, 0.05, 0.12, 0.25, 0.45, 0.75, 1.15, 1.7, 2.4, 3.3, 4.4};
  private static final double[] GAP_EDGES = {0, 1, 3, 8, 24};
  private static final double BAND_RATIO = 1.42;
  private static final double HIGHEST_HZ = 12_500;

  // Lower partials are too close together to see between in so short a time.
  private static final double LOWEST_HZ_WITH_GAPS = 80;

  /** The layout that suits a recording. */
  public static Layout of(Note note) {
    double top = note.series().partialAt(Math.min(HIGHEST_HZ, note.highestHz()));
    List<Double> edges = new ArrayList<>(List.of(LOWEST_EDGE, 0.35, 0.68, 1.5));
    for (double edge = 2.5; edge - 1 < top; edge = Math.floor(edge * BAND_RATIO - 0.1) + 0.5) {
      edge = Math.max(edge, edges.get(edges.size() - 1) + 1);
      edges.add(Math.min(edge, Math.floor(top) + 0.5));
      if (edge >= Math.floor(top)) {
        break;
      }
    }
    int spans = (int) Arrays.stream(TIMES).filter(time -> time <= note.seconds()).count() - 1;
    return new Layout(edges.stream().mapToDouble(Double::doubleValue).distinct().toArray(), spans);
  }

  /** When a span begins, in seconds. */
  public static double time(int span) {
    return TIMES[span];
  }

  /** The number of bands. */
  public int bands() {
    return edges.length - 1;
  }

  /** The partial numbers between which the gaps of each register are summed; may be empty. */
  public double[] gapEdges(PartialSeries series) {
    double top = series.frequencyHz() < LOWEST_HZ_WITH_GAPS ? 0 : edges[bands()];
    return Arrays.stream(GAP_EDGES).filter(edge -> edge < top).toArray();
  }
}
