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

  /** A faint mode must stand this much higher above the floor than luck alone would put it. */
  private static final double FAINT_MARGIN = 10;

  /** Without noise, what the refinement has left undone must not be taken for a mode. */
  private static final double NEGLIGIBLE = 1e-9;

  private final TailFit rough;
  private final Target target;

  private Polish(TailFit rough, Target target) {
    this.rough = rough;
    this.target = target;
  }

  static PoleSet of(TailFit rough, Target target, int mostPoles) {
    if (rough.poles().isEmpty() || rough.tail().start() >= target.response().length) {
      return PoleSet.NONE;
    }
    return new Polish(rough, target).poles(mostPoles);
  }

  private PoleSet poles(int mostPoles) {
    TailFit polished = weighted(rough.poles());
    Leftovers leftovers = Leftovers.of(polished, target.rateHz());
    OptionalInt quiet = leftovers.purelyModalFrom();
    if (quiet.isPresent()) {
      TailFit late =
          new TailFit(new Tail(target.response(), quiet.getAsInt()), polished.poles(), 0);
      double luck =
          Math.max(Chance.CHI_SQUARED * leftovers.floor(), NEGLIGIBLE * late.tail().energy());
      TailFit exact = weighted(withFaintModes(pruned(late, luck), luck, mostPoles).poles());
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
      fit = refined(new TailFit(Leftovers.of(fit, target.rateHz()).weighted(), fit.poles(), 0));
    }
    return fit;
  }

  private TailFit pruned(TailFit late, double luck) {
    TailFit fit = refined(late.without(Screening.offenders(late, target)));
    while (fit.poles().size() > 1) {
      TailFit fewer = refined(fit.withoutLeastWorth());
      if (fewer.cost() - fit.cost() > luck) {
        break;
      }
      fit = fewer;
    }
    return fit;
  }

  private TailFit withFaintModes(TailFit late, double luck, int mostPoles) {
    Proposals proposals = new Proposals(List.of(), target.range(), true);
    TailFit fit = refined(late);
    while (fit.poles().size() < mostPoles) {
      TailFit more =
          proposals.best(fit, fit.residual(), 1).stream()
              .map(fit::with)
              .map(this::refined)
              .findFirst()
              .orElse(fit);
      if (fit.cost() - more.cost() < FAINT_MARGIN * luck
          || !Screening.offenders(more, target).isEmpty()) {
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
        && Screening.offenders(target.fit(fit.poles(), start), target).isEmpty()
        && target.fit(fit.poles(), later).cost() <= Math.max(rough.cost(), target.allowedError());
  }
}
