package dev.tonewood.body.fit;

import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Judges the poles of a fit: which may stay, and which of those are modes of the body. */
final class Screening {
  /** A drift gets a section only where it would use up this share of the allowed error. */
  private static final double DRIFT_SHARE = 0.15;

  /** A shadow is at least this many times as wide as the mode that it lies under. */
  private static final double SHADOW_RATIO = 2;

  /** Poles this close, as a share of their half bandwidth, are one mode counted twice. */
  private static final double TWIN_SHARE = 0.05;

  private Screening() {}

  /** Whether a pole of a fit may stay. */
  static boolean passes(TailFit fit, int index, FitTarget target) {
    Pole pole = fit.poles().get(index);
    return target.range().isDrift(pole)
        ? fit.contributions()[index] > DRIFT_SHARE * target.allowedError()
        : target.range().holds(pole)
            && fit.poles().stream().limit(index).noneMatch(other -> areTwins(pole, other));
  }

  private static boolean areTwins(Pole a, Pole b) {
    return Math.hypot(a.decay() - b.decay(), a.angle() - b.angle()) < TWIN_SHARE * a.decay();
  }

  /** The poles of a fit that may not stay. */
  static List<Pole> rejected(TailFit fit, FitTarget target) {
    return IntStream.range(0, fit.poles().size())
        .filter(k -> !passes(fit, k, target))
        .mapToObj(fit.poles()::get)
        .toList();
  }

  /** Parts the modes from the corrections. */
  static PoleSet sort(TailFit fit, ModeRange range, boolean believesShadows) {
    List<Pole> modes = new ArrayList<>();
    List<Pole> corrections = new ArrayList<>();
    List<Mode> fitted = fit.modes(range.rateHz());
    for (int k = 0; k < fitted.size(); k++) {
      Mode mode = fitted.get(k);
      boolean hidden = !believesShadows && fitted.stream().anyMatch(other -> hides(other, mode));
      Pole pole = fit.poles().get(k);
      (hidden || range.isDrift(pole) ? corrections : modes).add(pole);
    }
    return new PoleSet(modes, corrections);
  }

  // A broad pole has no peak of its own where the skirt of a far narrower mode stands higher.
  private static boolean hides(Mode narrow, Mode broad) {
    return broad.bandwidthHz() > SHADOW_RATIO * narrow.bandwidthHz()
        && height(narrow, broad.frequencyHz()) > height(broad, broad.frequencyHz());
  }

  private static double height(Mode mode, double frequencyHz) {
    return mode.gain() / Math.hypot(mode.bandwidthHz() / 2, frequencyHz - mode.frequencyHz());
  }
}
