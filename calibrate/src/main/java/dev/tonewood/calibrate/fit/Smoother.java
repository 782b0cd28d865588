package dev.tonewood.calibrate.fit;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.signal.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A smooth curve over the keys through one measurement a note, ignoring those far from it. */
public final class Smoother {
  private static final int REWEIGHTINGS = 10;
  private static final double OUTLIER_SCATTERS = 3;

  private static final double NEVER_OUTLIER_DB = 3;

  private Smoother() {}

  /** A measurement, and its expected error in the figure's decibels. */
  record Point(double key, double value, double scatter) {}

  static Curve fit(
      InstrumentDesign like, Figure figure, DoubleUnaryOperator start, List<Point> points) {
    Knots knots = Knots.over(like, figure, 0, 1, (key, column) -> start.applyAsDouble(key));
    double[] departure = new double[knots.keys().length];
    for (int round = 0; round < REWEIGHTINGS; round++) {
      NormalEquations equations = new NormalEquations(departure.length);
      for (WeightedSum term : knots.roughness()) {
        equations.add(term, term.of(departure), 1);
      }
      for (Point point : points) {
        WeightedSum here = knots.at(point.key(), 0);
        double error = here.of(knots.startDb()) + here.of(departure) - figure.toDb(point.value());
        double far =
            round == 0 ? 0 : error / Math.max(NEVER_OUTLIER_DB, OUTLIER_SCATTERS * point.scatter());
        equations.add(here, error, 1 / (point.scatter() * point.scatter() * (1 + far * far)));
      }
      departure = equations.step(departure, 0);
    }
    double[] fitted = departure;
    Arrays.setAll(
        fitted,
        i -> Math.max(figure.leastDb, Math.min(figure.mostDb, fitted[i] + knots.startDb()[i])));
    return knots.curve(fitted);
  }
}
