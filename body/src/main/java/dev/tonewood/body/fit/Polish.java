package dev.tonewood.body.fit;

/**
 * A last refinement for accuracy, not for length. The end of the knock still lies in the tail and
 * pulls on the poles. Weighting each stretch down by what is left in it, much as maximum likelihood
 * asks, frees them. The result is kept only where the table stays about as short.
 */
final class Polish {
  private static final int ROUNDS = 2;
  private static final int STEPS = 30;
  private static final double TOLERANCE = 1e-6;

  /** What accuracy may cost: this share of the table's length, and this much time besides. */
  private static final double LENGTH_SHARE = 0.02;

  private static final double LENGTH_SECONDS = 0.0005;

  private Polish() {}

  static PoleSet of(TailFit rough, FitTarget target) {
    if (rough.poles().isEmpty() || rough.tail().start() >= target.response().length) {
      return PoleSet.NONE;
    }
    TailFit polished = weighted(rough, target);
    return Screening.sort(
        isAboutAsShort(polished, rough, target) ? polished : rough, target.range(), false);
  }

  private static TailFit weighted(TailFit rough, FitTarget target) {
    TailFit fit = rough;
    for (int round = 0; round < ROUNDS; round++) {
      Tail tail = ResidualPower.of(fit, target.rateHz()).weighted();
      fit = Refinement.refine(new TailFit(tail, fit.poles(), 0), target.range(), STEPS, TOLERANCE);
    }
    return fit;
  }

  private static boolean isAboutAsShort(TailFit fit, TailFit rough, FitTarget target) {
    int start = rough.tail().start();
    int later = start + (int) (LENGTH_SHARE * start + LENGTH_SECONDS * target.rateHz());
    return later < target.response().length
        && Screening.rejected(target.fit(fit.poles(), start), target).isEmpty()
        && target.fit(fit.poles(), later).cost() <= Math.max(rough.cost(), target.allowedError());
  }
}
