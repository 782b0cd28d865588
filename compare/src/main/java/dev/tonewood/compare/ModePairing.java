package dev.tonewood.compare;

import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Aligns two lists of modes in order, at the least cost, by dynamic programming. Modes pair if they
 * are alike in frequency, width and height. A change of mass or stiffness moves many modes
 * together, so every common shift is tried. The scales are rules of thumb.
 */
final class ModePairing {
  /** A pair that costs more than two lone modes is not made. */
  private static final double LONE_COST = 0.5;

  /** A move of so many cents costs 1: for the tallest peak, and for one 30 dB or more under it. */
  private static final double TALL_REACH_CENTS = 450;

  private static final double FAINT_REACH_CENTS = 70;
  private static final double FAINT_DB = 30;

  /** So does this much difference in height, or in the logarithm of the bandwidth. */
  private static final double HEIGHT_REACH_DB = 40;

  private static final double WIDTH_REACH = 6;

  private static final int MOST_COMMON_CENTS = 400;
  private static final int COMMON_STEP_CENTS = 10;

  private record Alignment(double cost, List<ModeShift> shifts) {
    Alignment then(double more, @Nullable Mode before, @Nullable Mode after) {
      List<ModeShift> longer = new ArrayList<>(shifts);
      longer.add(new ModeShift(before, after));
      return new Alignment(cost + more, longer);
    }
  }

  private final List<Mode> before;
  private final List<Mode> after;
  private final double[] beforeDb;
  private final double[] afterDb;

  ModePairing(List<Mode> before, List<Mode> after) {
    this.before = before;
    this.after = after;
    beforeDb = heightsDb(before);
    afterDb = heightsDb(after);
  }

  List<ModeShift> best() {
    return IntStream.iterate(
            -MOST_COMMON_CENTS, it -> it <= MOST_COMMON_CENTS, it -> it + COMMON_STEP_CENTS)
        .mapToObj(this::aligned)
        .min(Comparator.comparingDouble(Alignment::cost))
        .orElseThrow()
        .shifts();
  }

  // Cell j of row i is the best alignment of the first i modes before with the first j after.
  private Alignment aligned(int commonCents) {
    Alignment[] row = new Alignment[after.size() + 1];
    row[0] = new Alignment(Math.abs(commonCents) / TALL_REACH_CENTS, List.of());
    for (int j = 0; j < after.size(); j++) {
      row[j + 1] = row[j].then(LONE_COST, null, after.get(j));
    }
    for (int i = 0; i < before.size(); i++) {
      Alignment[] above = row.clone();
      row[0] = above[0].then(LONE_COST, before.get(i), null);
      for (int j = 0; j < after.size(); j++) {
        Alignment lone =
            row[j].cost <= above[j + 1].cost
                ? row[j].then(LONE_COST, null, after.get(j))
                : above[j + 1].then(LONE_COST, before.get(i), null);
        double cost = cost(i, j, commonCents);
        row[j + 1] =
            above[j].cost + cost < lone.cost
                ? above[j].then(cost, before.get(i), after.get(j))
                : lone;
      }
    }
    Alignment whole = row[after.size()];
    // Lone modes of both lists can follow each other in either order.
    List<ModeShift> shifts = new ArrayList<>(whole.shifts);
    shifts.sort(Comparator.comparingDouble(ModePairing::placeHz));
    return new Alignment(whole.cost, shifts);
  }

  private double cost(int i, int j, int commonCents) {
    double cents = new ModeShift(before.get(i), after.get(j)).cents();
    double tallness = Math.max(0, 1 + Math.min(beforeDb[i], afterDb[j]) / FAINT_DB);
    double reachCents = FAINT_REACH_CENTS + tallness * (TALL_REACH_CENTS - FAINT_REACH_CENTS);
    return Math.abs(cents - commonCents) / reachCents
        + Math.abs(beforeDb[i] - afterDb[j]) / HEIGHT_REACH_DB
        + Math.abs(Math.log(after.get(j).bandwidthHz() / before.get(i).bandwidthHz()))
            / WIDTH_REACH;
  }

  private static double placeHz(ModeShift shift) {
    return Objects.requireNonNull(shift.before() != null ? shift.before() : shift.after())
        .frequencyHz();
  }

  // Against the tallest peak, so that the strength of the tap does not count.
  private static double[] heightsDb(List<Mode> modes) {
    double tallestDb = modes.stream().mapToDouble(ModeLabel::peakDb).max().orElse(0);
    return modes.stream().mapToDouble(mode -> ModeLabel.peakDb(mode) - tallestDb).toArray();
  }
}
