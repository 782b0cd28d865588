package dev.tonewood.calibrate.measure;

import dev.tonewood.calibrate.notes.Line;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** How far a partial strays from a single exponential decay, as an RMS error in decibels. */
public final class Unevenness {
  private static final double FIRST_SECONDS = 0.1;
  private static final double LAST_SECONDS = 3;
  private static final double DEEPEST_DB = 40;
  private static final int LOOKS = 96;
  private static final int FEWEST_LOOKS = 6;

  private Unevenness() {}

  /** Follows a power over time, for as long as it lasts and stays audible. */
  public static double of(DoubleUnaryOperator powerAt, double seconds) {
    double step = (Math.min(LAST_SECONDS, 0.97 * seconds) - FIRST_SECONDS) / LOOKS;
    double[] levels = new double[LOOKS];
    Arrays.setAll(levels, i -> Decibels.ofPower(powerAt.applyAsDouble(FIRST_SECONDS + i * step)));
    double floor = Arrays.stream(levels).max().orElse(0) - DEEPEST_DB;
    int looks = LOOKS;
    while (looks > FEWEST_LOOKS && levels[looks - 1] < floor) {
      looks--;
    }
    Line line = new Line();
    for (int i = 0; i < looks; i++) {
      line.add(i, levels[i], 1);
    }
    double squares = 0;
    for (int i = 0; i < looks; i++) {
      squares += Math.pow(levels[i] - line.at(i), 2);
    }
    return Math.sqrt(squares / looks);
  }
}
