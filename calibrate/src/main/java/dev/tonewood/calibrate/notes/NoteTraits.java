package dev.tonewood.calibrate.notes;

import dev.tonewood.dsp.signal.Decibels;
import java.util.List;

/**
 * The few measures that tell a hard stroke from a soft one, and a stroke from a release.
 *
 * @param levelDb of the first 0.1 s
 * @param brightnessDb the centroid of its power, as 20 log10 of its frequency
 * @param riseSeconds until it is within 3 dB of its peak
 * @param earlyFallDb its loss by 0.25 s
 * @param fallDb its loss by 0.6 s, or by its end if that comes sooner
 */
record NoteTraits(
    int key,
    double levelDb,
    double brightnessDb,
    double riseSeconds,
    double earlyFallDb,
    double fallDb) {
  private static final int SPAN_FRAMES = Note.frames(0.1);
  private static final double BAND_HZ = 50;
  private static final double HIGHEST_HZ = 8000;

  // These limits lie between the reference notes and the reference releases.
  private static final double DEAD_FALL_DB = 40;
  private static final double SLOW_RISE_SECONDS = 0.035;
  private static final double SLIDE_RISE_SECONDS = 0.15;
  private static final double RELEASE_FALL_DB = 18;
  private static final double FASTER_FALL_DB = 9;
  private static final double QUIETER_DB = 6;
  private static final int NEAR_KEYS = 12;

  static NoteTraits of(Note note) {
    double[] x = note.samples();
    Periodogram opening = new Periodogram(x, -SPAN_FRAMES / 2, 2 * SPAN_FRAMES);
    double moment = 0;
    for (double hz = 0; hz < HIGHEST_HZ; hz += BAND_HZ) {
      moment += (hz + BAND_HZ / 2) * opening.sum(hz, hz + BAND_HZ);
    }
    double levelDb = levelDb(x, 0);
    int risen = Onsets.firstAbove(x, 0, Math.sqrt(0.5) * Onsets.peak(x, 0, x.length));
    return new NoteTraits(
        note.key(),
        levelDb,
        Decibels.ofGain(moment / opening.sum(0, HIGHEST_HZ)),
        (double) risen / Note.RATE_HZ,
        levelDb - levelDb(x, 0.2),
        levelDb - levelDb(x, 0.55));
  }

  /**
   * Whether this is a string being stopped or rubbed. A release has a pitch, but it dies faster
   * than the notes about it, and either swells where they start at once or is quieter than its own
   * key's.
   */
  boolean isNoStroke(List<NoteTraits> all) {
    if (earlyFallDb > DEAD_FALL_DB || riseSeconds > SLIDE_RISE_SECONDS) {
      return true;
    }
    List<NoteTraits> near = all.stream().filter(it -> Math.abs(it.key - key) <= NEAR_KEYS).toList();
    List<NoteTraits> struck =
        near.stream().filter(it -> it.riseSeconds < SLOW_RISE_SECONDS).toList();
    double usualFallDb = struck.stream().mapToDouble(it -> it.fallDb).average().orElse(0);
    boolean swells =
        riseSeconds >= SLOW_RISE_SECONDS
            && fallDb > Math.max(RELEASE_FALL_DB, usualFallDb + FASTER_FALL_DB);
    return swells
        || near.stream()
            .anyMatch(
                it ->
                    it.key == key
                        && levelDb < it.levelDb - QUIETER_DB
                        && fallDb > it.fallDb + 2 * FASTER_FALL_DB);
  }

  private static double levelDb(double[] x, double fromSeconds) {
    int from = Math.min(Note.frames(fromSeconds), x.length - SPAN_FRAMES);
    double energy = 0;
    for (int n = from; n < from + SPAN_FRAMES; n++) {
      energy += x[n] * x[n];
    }
    return Decibels.ofPower(energy / SPAN_FRAMES);
  }
}
