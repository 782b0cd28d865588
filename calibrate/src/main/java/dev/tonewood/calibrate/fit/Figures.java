package dev.tonewood.calibrate.fit;

import java.util.Map;
import java.util.Objects;

/** Every fitted figure at one key, in its own units, with a column for each frequency or peak. */
record Figures(Map<Figure, double[]> columns) {

  double[] of(Figure figure) {
    return Objects.requireNonNull(columns.get(figure));
  }
}
