package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Decibels;

/** When the fretting hand squeaks, and how fast and how loudly. The levels are set by hand. */
final class FingerNoise {
  // RMS levels at velocity 80, where a note has about -37 dB.
  private static final double SHIFT_DB = -60;
  private static final double FRET_NOISE_DB = -46;

  private static final double FRET_NOISE_SECONDS = 0.3;

  // A fret noise is this fast at middle C, and twice as fast two octaves higher.
  private static final double FRET_NOISE_HZ = 3000;
  private static final int MIDDLE_C = 60;

  // A shift is known only once its note comes, so just its end is heard.
  private static final double SHIFT_SECONDS = 0.06;
  private static final double SHIFT_SECONDS_A_FRET = 0.008;
  private static final double LONGEST_SECONDS = 1;

  /** About 3 cm of string. A sliding finger crosses half as many again at its fastest. */
  private static final double WINDINGS_A_FRET = 70;

  private static final double PEAK_SPEED = 1.5;
  private static final double SLOWEST_HZ = 600;
  private static final double FASTEST_HZ = 5000;

  /** The shortest shift that is heard. A fret or so is a reach of one finger. */
  private static final int LEAST_SHIFT_FRETS = 2;

  private final Voicing voicing;
  private final Keys keys;
  private final Squeak squeak;
  private final double level;

  FingerNoise(Voicing voicing, Keys keys) {
    this.voicing = voicing;
    this.keys = keys;
    squeak = new Squeak(voicing.sampleRateHz());
    level = voicing.design().touch().noiseGain();
  }

  Squeak squeak() {
    return squeak;
  }

  /** A squeak that is written as a note. It sounds even where the instrument's noises are off. */
  void play(NoteOn note, long frame) {
    double hz = FRET_NOISE_HZ * Cents.semitoneRatio((note.key - MIDDLE_C) / 2.0);
    start(FRET_NOISE_SECONDS, hz, Decibels.toGain(FRET_NOISE_DB), note, frame);
  }

  /** The hand has moved this far along wound strings, to reach a note. */
  void shift(int frets, NoteOn note, long frame) {
    if (frets >= LEAST_SHIFT_FRETS) {
      slide(frets, SHIFT_SECONDS + SHIFT_SECONDS_A_FRET * frets, note, frame);
    }
  }

  /** A finger slides along a wound string. */
  void slide(int frets, double seconds, NoteOn note, long frame) {
    if (level > 0 && frets > 0) {
      double heardSeconds = Math.max(SHIFT_SECONDS, Math.min(LONGEST_SECONDS, seconds));
      double hz = PEAK_SPEED * WINDINGS_A_FRET * frets / heardSeconds;
      start(heardSeconds, hz, level * Decibels.toGain(SHIFT_DB), note, frame);
    }
  }

  private void start(double seconds, double hz, double gain, NoteOn note, long frame) {
    double amplitude = gain * voicing.dynamics().velocityGain(note.velocity);
    squeak.start(
        seconds, Math.max(SLOWEST_HZ, Math.min(FASTEST_HZ, hz)), amplitude, keys.seed(), frame);
  }
}
