package dev.tonewood.body.fit;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A last refinement for accuracy, not for length. The end of the knock still lies in the tail and
 * pulls on the poles. Weighting each stretch by the inverse of what is left in it, as maximum
 * likelihood asks, frees them. The result is kept only where the table stays about as short.
 */
final class Polish {
  private static final double FIRST_STRETCH_SECONDS = 0.002;
  private static final double STRETCH_GROWTH = 1.4;
  private static final double LEAST_WEIGHT = 1e-6;
  private static final int ROUNDS = 2;
  private static final int STEPS = 30;
  private static final double TOLERANCE = 1e-7;

  /** What accuracy may cost: this share of the table's length, and this much time besides. */
  private static final double LENGTH_SHARE = 0.02;

  private static final double LENGTH_SECONDS = 0.0005;

  private Polish() {}

  static TailFit of(TailFit rough, Target target) {
    TailFit fit = rough;
    for (int round = 0; round < ROUNDS && !fit.poles().isEmpty(); round++) {
      Tail weighted = weightedByResidual(fit, target.rateHz());
      fit =
          Refinement.refine(
              new TailFit(weighted, fit.poles(), 0), target.range(), STEPS, TOLERANCE);
    }
    int start = rough.tail().start();
    int later = start + (int) (LENGTH_SHARE * start + LENGTH_SECONDS * target.rateHz());
    boolean harmless =
        later < target.response().length
            && Screening.offenders(target.fit(fit.poles(), start), target).isEmpty()
            && target.fit(fit.poles(), later).cost()
                <= Math.max(rough.cost(), target.allowedError());
    return harmless ? target.fit(fit.poles(), start) : rough;
  }

  private static Tail weightedByResidual(TailFit fit, double rateHz) {
    double[] residual = fit.residual();
    int[] edges = edges(fit.tail().start(), residual.length, rateHz);
    double[] powers = new double[edges.length - 1];
    for (int i = 0; i < powers.length; i++) {
      powers[i] = Energy.of(residual, edges[i], edges[i + 1]) / (edges[i + 1] - edges[i]);
    }
    // The floor is read before the last stretches, so that a fade-out does not outweigh the rest.
    double floor =
        Math.max(
            powers[Math.max(0, powers.length - 4)],
            LEAST_WEIGHT * Arrays.stream(powers).max().orElseThrow());
    double[] weights = Arrays.stream(powers).map(p -> p > floor ? floor / p : 1).toArray();
    return new Tail(fit.tail().response(), edges, weights);
  }

  private static int[] edges(int start, int end, double rateHz) {
    IntStream.Builder edges = IntStream.builder();
    double frames = Math.max(1, FIRST_STRETCH_SECONDS * rateHz);
    for (int edge = start; edge < end; edge += (int) frames) {
      edges.add(edge);
      frames *= STRETCH_GROWTH;
    }
    return edges.add(end).build().toArray();
  }
}
