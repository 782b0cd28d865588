package dev.tonewood.body.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Judges the poles of a fit: which may stay, and which of those are modes of the body. */
final class Screening {
  /** A drift gets a section only where it would use up this share of the allowed error. */
  private static final double DRIFT_SHARE = 0.15;

  /** A shadow is at least this many times as wide as the mode that it lies under. */
  private static final double SHADOW_RATIO = 2;

  private Screening() {}

  /** Whether every pole of a fit may stay. */
  static boolean passes(TailFit fit, Target target) {
    ModeRange range = target.range();
    return IntStream.range(0, fit.poles().size())
        .allMatch(
            k ->
                range.isDrift(fit.poles().get(k))
                    ? fit.worths()[k] > DRIFT_SHARE * target.allowedError()
                    : range.holds(fit.poles().get(k)));
  }

  /** Parts the modes from the corrections. */
  static PoleSet sort(TailFit fit, ModeRange range, boolean believesShadows) {
    List<Pole> modes = new ArrayList<>();
    List<Pole> corrections = new ArrayList<>();
    double[] worths = fit.poles().isEmpty() ? new double[0] : fit.worths();
    for (int k = 0; k < worths.length; k++) {
      Pole pole = fit.poles().get(k);
      boolean corrects = range.isDrift(pole) || (!believesShadows && isShadow(k, fit, worths));
      (corrects ? corrections : modes).add(pole);
    }
    return new PoleSet(modes, corrections);
  }

  // A stronger, far narrower mode lies between its half-power points, so it has no peak of its own.
  private static boolean isShadow(int index, TailFit fit, double[] worths) {
    Pole pole = fit.poles().get(index);
    for (int k = 0; k < worths.length; k++) {
      Pole other = fit.poles().get(k);
      if (worths[k] > worths[index]
          && pole.decay() > SHADOW_RATIO * other.decay()
          && Math.abs(pole.angle() - other.angle()) < pole.decay() + other.decay()) {
        return true;
      }
    }
    return false;
  }
}
