package dev.tonewood.body.fit;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The power of what a fit has left, in stretches that grow longer through the tail.
 *
 * @param edges stretch i runs from {@code edges[i]} up to {@code edges[i + 1]}
 */
record ResidualPower(double[] response, int[] edges, double[] powers) {
  private static final double FIRST_STRETCH_SECONDS = 0.002;
  private static final double STRETCH_GROWTH = 1.4;

  /** The floor is read this many stretches from the end, ahead of any fade-out. */
  private static final int FLOOR_PLACE = 4;

  /** Without any noise, the floor is taken to be 60 dB under the loudest stretch. */
  private static final double LOWEST_FLOOR = 1e-6;

  /** Over 1, because a knock's noise is crowded into the same low band as the modes. */
  private static final double WEIGHT_EXPONENT = 1.5;

  static ResidualPower of(TailFit fit, double rateHz) {
    double[] residual = fit.residual();
    IntStream.Builder starts = IntStream.builder();
    double frames = Math.max(1, FIRST_STRETCH_SECONDS * rateHz);
    for (int edge = fit.tail().start(); edge < residual.length; edge += (int) frames) {
      starts.add(edge);
      frames *= STRETCH_GROWTH;
    }
    int[] edges = starts.add(residual.length).build().toArray();
    double[] powers = new double[edges.length - 1];
    Arrays.setAll(powers, i -> power(residual, edges, i));
    return new ResidualPower(fit.tail().response(), edges, powers);
  }

  private double floor() {
    double loudest = Arrays.stream(powers).max().orElseThrow();
    return Math.max(powers[Math.max(0, powers.length - FLOOR_PLACE)], LOWEST_FLOOR * loudest);
  }

  /** The tail, with each stretch weighted down by how far it stands above the floor. */
  Tail weighted() {
    double floor = floor();
    return new Tail(
        response,
        edges,
        Arrays.stream(powers)
            .map(p -> p > floor ? Math.pow(floor / p, WEIGHT_EXPONENT) : 1)
            .toArray());
  }

  private static double power(double[] signal, int[] edges, int stretch) {
    return Energy.of(signal, edges[stretch], edges[stretch + 1])
        / (edges[stretch + 1] - edges[stretch]);
  }
}
