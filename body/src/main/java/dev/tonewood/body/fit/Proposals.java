package dev.tonewood.body.fit;

import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The poles that a search may try next. */
final class Proposals {
  private final List<Pole> estimates;
  private final ModeRange range;
  private final boolean looksFurther;
  private final List<Pole> refused = new ArrayList<>();

  /** With {@code looksFurther}, the peaks of the residual join the estimates and a drift. */
  Proposals(List<Mode> found, ModeRange range, boolean looksFurther) {
    estimates = Pole.of(found, range.rateHz()).stream().filter(range::holds).toList();
    this.range = range;
    this.looksFurther = looksFurther;
  }

  /** Nothing near this pole is proposed again. */
  void refuse(Pole pole) {
    refused.add(pole);
  }

  /** The poles that would lower the cost most, no two of them alike. */
  List<Pole> best(TailFit fit, double[] residual, int count) {
    List<Pole> pool = new ArrayList<>(estimates);
    if (looksFurther) {
      pool.addAll(ResidualPeaks.of(residual, fit.tail().start(), range.rateHz()));
    }
    pool.add(range.slowestDrift());
    pool.removeIf(pole -> isNear(pole, refused) || fit.poles().contains(pole));
    Map<Pole, Double> reductions = new HashMap<>();
    pool.forEach(pole -> reductions.put(pole, fit.costReduction(pole, residual)));
    pool.sort(Comparator.comparing(reductions::get, Comparator.reverseOrder()));
    List<Pole> best = new ArrayList<>();
    for (Pole pole : pool) {
      if (best.size() < count && !isNear(pole, best)) {
        best.add(pole);
      }
    }
    return best;
  }

  private static boolean isNear(Pole pole, List<Pole> others) {
    return others.stream()
        .anyMatch(o -> Math.abs(o.angle() - pole.angle()) < Math.min(o.decay(), pole.decay()));
  }
}
