package dev.tonewood.calibrate.notes;

import dev.tonewood.dsp.signal.Cents;

/**
 * One recorded note.
 *
 * @param name the file that it came from, and the time if that holds several notes
 * @param samples at {@link #RATE_HZ}, from the onset on
 * @param right the start of a stereo recording's second channel, in step with the samples; empty
 *     for mono
 * @param recordedRateHz the sample rate of its file
 * @param series where its partials lie
 * @param noise the last stretch of the recording, where the note is weakest; may be empty
 */
public record Note(
    String name,
    int key,
    int velocity,
    double[] samples,
    double[] right,
    double recordedRateHz,
    PartialSeries series,
    double[] noise) {

  /** The rate at which all notes are measured. */
  public static final int RATE_HZ = 48_000;

  /** How much of a note is measured, at most. */
  public static final double LONGEST_SECONDS = 4.5;

  private static final double USABLE_SHARE_OF_RATE = 0.45;

  /** The number of frames in a time. */
  public static int frames(double seconds) {
    return (int) Math.round(seconds * RATE_HZ);
  }

  Note withVelocity(int found) {
    return new Note(name, key, found, samples, right, recordedRateHz, series, noise);
  }

  /** The top of what the recording could hold. */
  public double highestHz() {
    return USABLE_SHARE_OF_RATE * Math.min(recordedRateHz, RATE_HZ);
  }

  /** How long it is. */
  public double seconds() {
    return (double) samples.length / RATE_HZ;
  }

  /** How far the first partial is from its key in equal temperament. */
  public double cents() {
    return Cents.A_SEMITONE * (Cents.keyOf(series.frequencyHz()) - key);
  }
}
