package dev.tonewood.calibrate.measure;

import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.PartialSeries;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How restlessly a note's strongest partials die. The second difference of a level over time is
 * nothing in a steady decay, little at the knee of a two-stage one, and grows with a beat's rate.
 */
public final class Beats {
  /** How much of a note is measured. */
  public static final double SECONDS = 3;

  private static final double FIRST_SECONDS = 0.15;
  private static final double STEP_SECONDS = 0.05;
  private static final int LOOKS_A_STEP = 5;
  private static final int STEPS_APART = 3;

  /** Under the strongest partial's top. Lower down, a recording's noise would pass for beats. */
  private static final double DEEPEST_DB = 35;

  /** A beat's null would otherwise outweigh all the rest. */
  private static final double LARGEST_DB = 6;

  private Beats() {}

  /** The mean size of that difference in dB, 0.15 s apart; NaN for a note that is too short. */
  public static double of(double[] samples, PartialSeries series, Layout layout) {
    double[] heard = Arrays.copyOf(samples, Math.min(samples.length, Note.frames(SECONDS)));
    int steps = (int) ((0.95 * heard.length / Note.RATE_HZ - FIRST_SECONDS) / STEP_SECONDS);
    List<Envelopes.Envelope> partials =
        StrongPartials.of(heard, new Envelopes(heard), series, layout).envelopes();
    List<double[]> levelsDb =
        partials.stream().map(envelope -> levelsDb(envelope, Math.max(0, steps))).toList();
    double floorDb = levelsDb.stream().flatMapToDouble(Arrays::stream).max().orElse(0) - DEEPEST_DB;
    return levelsDb.stream()
        .mapToDouble(db -> restlessness(db, floorDb))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private static double[] levelsDb(Envelopes.Envelope envelope, int steps) {
    double[] db = new double[steps];
    for (int step = 0; step < steps; step++) {
      double power = 0;
      for (int look = 0; look < LOOKS_A_STEP; look++) {
        power += envelope.at(FIRST_SECONDS + (step + (double) look / LOOKS_A_STEP) * STEP_SECONDS);
      }
      db[step] = Decibels.ofPower(power);
    }
    return db;
  }

  private static double restlessness(double[] db, double floorDb) {
    int end = db.length;
    while (end > 0 && db[end - 1] < floorDb) {
      end--;
    }
    return IntStream.range(STEPS_APART, end - STEPS_APART)
        .mapToDouble(i -> Math.abs(db[i - STEPS_APART] - 2 * db[i] + db[i + STEPS_APART]))
        .map(difference -> Math.min(LARGEST_DB, difference))
        .average()
        .orElse(Double.NaN);
  }
}
