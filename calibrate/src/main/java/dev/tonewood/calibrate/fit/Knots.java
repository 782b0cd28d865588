package dev.tonewood.calibrate.fit;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * One figure's unknowns: a row for each of a few keys, and a column for each frequency or peak.
 *
 * @param first where they begin among all the unknowns
 * @param startDb the starting instrument's values, row after row
 */
record Knots(Figure figure, int first, double[] keys, int columns, double[] startDb) {

  /** Spreads the rows evenly over a compass, and reads the start by key and column. */
  static Knots over(
      InstrumentDesign design, Figure figure, int first, int columns, DoubleBinaryOperator start) {
    double[] keys = keysOver(design, figure.keysAKnot);
    double[] startDb = new double[keys.length * columns];
    for (int i = 0; i < startDb.length; i++) {
      double db = figure.toDb(start.applyAsDouble(keys[i / columns], i % columns));
      startDb[i] = Math.max(figure.leastDb, Math.min(figure.mostDb, db));
    }
    return new Knots(figure, first, keys, columns, startDb);
  }

  /** Keys about so far apart, from the lowest to the highest; one key if they are 0 apart. */
  static double[] keysOver(InstrumentDesign design, int keysAKnot) {
    int compass = design.highestKey() - design.lowestKey();
    int steps = keysAKnot == 0 ? 0 : (int) Math.round((double) compass / keysAKnot);
    double[] keys = new double[steps + 1];
    Arrays.setAll(
        keys, row -> design.lowestKey() + Math.rint((double) row * compass / Math.max(1, steps)));
    return keys;
  }

  /** The unknowns that give a column's value at a key, each with its share. */
  WeightedSum at(double key, int column) {
    int row = 0;
    while (row + 2 < keys.length && keys[row + 1] <= key) {
      row++;
    }
    if (keys.length == 1) {
      return new WeightedSum(new int[] {index(0, column)}, new double[] {1});
    }
    double share = Math.max(0, Math.min(1, (key - keys[row]) / (keys[row + 1] - keys[row])));
    return new WeightedSum(
        new int[] {index(row, column), index(row + 1, column)}, new double[] {1 - share, share});
  }

  /** Sums of departures from the start, each scaled so that 1 is an ordinary size for it. */
  List<WeightedSum> roughness() {
    List<WeightedSum> terms = new ArrayList<>();
    double perRow = 1 / Math.sqrt(keys.length);
    for (int row = 0; row < keys.length; row++) {
      for (int column = 0; column < columns; column++) {
        int here = index(row, column);
        terms.add(WeightedSum.of(perRow / figure.wholeDb, new int[] {here}, 1));
        if (row > 0) {
          double expected = figure.octaveDb * Math.sqrt((keys[row] - keys[row - 1]) / 12);
          terms.add(WeightedSum.of(1 / expected, new int[] {here - columns, here}, -1, 1));
        }
        if (column > 0 && figure.columnDb > 0) {
          terms.add(
              WeightedSum.of(
                  Math.sqrt(perRow) / (2 * figure.columnDb), new int[] {here - 1, here}, -1, 1));
        }
        if (column > 1 && figure.columnDb > 0) {
          terms.add(
              WeightedSum.of(
                  Math.sqrt(perRow) / figure.columnDb,
                  new int[] {here - 2, here - 1, here},
                  1,
                  -2,
                  1));
        }
      }
    }
    return terms;
  }

  double[] row(double[] unknowns, int row) {
    return Arrays.stream(unknowns, index(row, 0), index(row, columns))
        .map(figure::fromDb)
        .toArray();
  }

  Curve curve(double[] unknowns) {
    return new Curve(
        keys, IntStream.range(0, keys.length).mapToDouble(row -> row(unknowns, row)[0]).toArray());
  }

  Surface surface(double[] unknowns, double[] frequenciesHz) {
    double[][] rows =
        IntStream.range(0, keys.length)
            .mapToObj(row -> row(unknowns, row))
            .toArray(double[][]::new);
    return new Surface(keys, frequenciesHz, rows);
  }

  int index(int row, int column) {
    return first + row * columns + column;
  }
}
