package dev.tonewood.body.fit;

import java.util.List;
import java.util.OptionalInt;

/**
 * A last refinement for accuracy, not for length. The end of the knock still lies in the tail and
 * pulls on the poles. Weighting each stretch down by what is left in it, much as maximum likelihood
 * asks, frees them. The result is kept only where the table stays about as short.
 *
 * <p>Where the response soon consists of modes and noise alone, that late part has the last word on
 * which modes there are: poles that only shaped the knock go, and faint modes are added.
 */
final class Polish {
  private static final int ROUNDS = 2;
  private static final int STEPS = 30;
  private static final double TOLERANCE = 1e-6;

  /** What accuracy may cost: this share of the table's length, and this much time besides. */
  private static final double LENGTH_SHARE = 0.02;

  private static final double LENGTH_SECONDS = 0.0005;

  /** What it may cost to have just the true modes. */
  private static final double TRUE_LENGTH_SHARE = 0.4;

  private static final double TRUE_LENGTH_SECONDS = 0.005;

  /** A faint mode must stand this much higher above the floor than noise alone would put it. */
  private static final double FAINT_MARGIN = 10;

  /** Without noise, what the refinement has left undone must not be taken for a mode. */
  private static final double NEGLIGIBLE = 1e-9;

  private final TailFit rough;
  private final FitTarget target;

  private Polish(TailFit rough, FitTarget target) {
    this.rough = rough;
    this.target = target;
  }

  static PoleSet of(TailFit rough, FitTarget target, int mostPoles) {
    if (rough.poles().isEmpty() || rough.tail().start() >= target.response().length) {
      return PoleSet.NONE;
    }
    return new Polish(rough, target).poles(mostPoles);
  }

  private PoleSet poles(int mostPoles) {
    TailFit polished = weighted(rough.poles());
    ResidualPower power = ResidualPower.of(polished, target.rateHz());
    OptionalInt quiet = power.purelyModalFrom();
    if (quiet.isPresent()) {
      TailFit late =
          new TailFit(new Tail(target.response(), quiet.getAsInt()), polished.poles(), 0);
      double threshold =
          Math.max(NoiseThreshold.CHI_SQUARED * power.floor(), NEGLIGIBLE * late.tail().energy());
      TailFit exact =
          weighted(withFaintModes(pruned(late, threshold), threshold, mostPoles).poles());
      if (costsAtMost(TRUE_LENGTH_SHARE, TRUE_LENGTH_SECONDS, exact)) {
        return Screening.sort(exact, target.range(), true);
      }
    }
    return Screening.sort(
        costsAtMost(LENGTH_SHARE, LENGTH_SECONDS, polished) ? polished : rough,
        target.range(),
        false);
  }

  private TailFit weighted(List<Pole> poles) {
    TailFit fit = rough.withPoles(poles);
    for (int round = 0; round < ROUNDS; round++) {
      fit = refined(new TailFit(ResidualPower.of(fit, target.rateHz()).weighted(), fit.poles(), 0));
    }
    return fit;
  }

  private TailFit pruned(TailFit late, double threshold) {
    TailFit fit = refined(late.without(Screening.rejected(late, target)));
    while (fit.poles().size() > 1) {
      TailFit fewer = refined(fit.withoutWeakest());
      if (fewer.cost() - fit.cost() > threshold) {
        break;
      }
      fit = fewer;
    }
    return fit;
  }

  private TailFit withFaintModes(TailFit late, double threshold, int mostPoles) {
    Proposals proposals = new Proposals(List.of(), target.range(), true);
    TailFit fit = refined(late);
    while (fit.poles().size() < mostPoles) {
      TailFit more =
          proposals.best(fit, fit.residual(), 1).stream()
              .map(fit::with)
              .map(this::refined)
              .findFirst()
              .orElse(fit);
      if (fit.cost() - more.cost() < FAINT_MARGIN * threshold
          || !Screening.rejected(more, target).isEmpty()) {
        break;
      }
      fit = more;
    }
    return fit;
  }

  private TailFit refined(TailFit fit) {
    return Refinement.refine(fit, target.range(), STEPS, TOLERANCE);
  }

  private boolean costsAtMost(double share, double seconds, TailFit fit) {
    int start = rough.tail().start();
    int later = start + (int) (share * start + seconds * target.rateHz());
    return later < target.response().length
        && Screening.rejected(target.fit(fit.poles(), start), target).isEmpty()
        && target.fit(fit.poles(), later).cost() <= Math.max(rough.cost(), target.allowedError());
  }
}
