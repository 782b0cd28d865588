package dev.tonewood.body.fit;

import java.util.Arrays;
import java.util.OptionalInt;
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

  /** A stretch within 3 dB of the floor is on it. */
  private static final double NEAR = 2;

  /** The modes explain everything if they leave only the floor while still 25 dB above it. */
  private static final double CLEAR = 316;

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

  double floor() {
    double loudest = Arrays.stream(powers).max().orElseThrow();
    return Math.max(powers[floorStretch()], LOWEST_FLOOR * loudest);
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

  /** The frame from which the response is its modes and steady noise, and nothing else. */
  OptionalInt purelyModalFrom() {
    double floor = floor();
    int first = floorStretch();
    while (first > 0 && powers[first - 1] <= NEAR * floor) {
      first--;
    }
    return first < floorStretch() && power(response, edges, first) > CLEAR * floor
        ? OptionalInt.of(edges[first])
        : OptionalInt.empty();
  }

  private int floorStretch() {
    return Math.max(0, powers.length - FLOOR_PLACE);
  }

  private static double power(double[] signal, int[] edges, int stretch) {
    return Energy.of(signal, edges[stretch], edges[stretch + 1])
        / (edges[stretch + 1] - edges[stretch]);
  }
}
