package dev.tonewood.calibrate.measure;

import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.Onsets;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;

/**
 * How a note begins. A string adds up the body's response as it arrives, so the note grows for as
 * long as the dense modes ring.
 *
 * @param riseSeconds the mean time that the middle octaves take to reach their peak power
 * @param clickDb the first millisecond's peak against the whole note's
 */
public record BuildUp(double riseSeconds, double clickDb) {
  /** How much of a note is measured. */
  public static final double SECONDS = 0.15;

  private static final double[] OCTAVES_HZ = {500, 1000, 2000, 4000};
  private static final double PEAK_WITHIN_SECONDS = 0.06;
  private static final double SMOOTHING_SECONDS = 0.004;
  private static final double STEP_SECONDS = 0.0005;

  /** A band's filter rings this long before the onset. */
  private static final double EARLIEST_SECONDS = -0.003;

  private static final double FIRST_SOUND_SHARE = 0.05;

  /** Measures a signal that starts at its onset. */
  public static BuildUp of(double[] samples) {
    double[] start = Arrays.copyOf(samples, Note.frames(SECONDS));
    Envelopes envelopes = new Envelopes(start);
    double rise = 0;
    for (double hz : OCTAVES_HZ) {
      rise += rise(envelopes.between(0.7 * hz, 1.4 * hz, 0.3 * hz)) / OCTAVES_HZ.length;
    }
    double peak = Onsets.peak(start, 0, start.length);
    int first = 0;
    while (Math.abs(start[first]) < FIRST_SOUND_SHARE * peak) {
      first++;
    }
    return new BuildUp(
        rise, Decibels.ofGain(Onsets.peak(start, 0, first + Note.frames(0.001)) / peak));
  }

  // The time at which each share of the peak is first reached, averaged over the shares.
  private static double rise(Envelopes.Envelope envelope) {
    int steps = (int) ((PEAK_WITHIN_SECONDS - EARLIEST_SECONDS) / STEP_SECONDS);
    double highest = Double.MIN_NORMAL;
    double area = 0;
    for (int step = 0; step < steps; step++) {
      double seconds = EARLIEST_SECONDS + step * STEP_SECONDS;
      double power = 0;
      for (double back = 0; back < SMOOTHING_SECONDS; back += STEP_SECONDS) {
        power += envelope.at(seconds - back);
      }
      highest = Math.max(highest, power);
      area += highest;
    }
    return EARLIEST_SECONDS + STEP_SECONDS * (steps - area / highest);
  }
}
