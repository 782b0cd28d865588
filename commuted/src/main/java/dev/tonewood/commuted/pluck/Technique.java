package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Articulation;
import dev.tonewood.string.StringDesign;

/**
 * What each articulation does to a stroke and to the string that it sets ringing. The figures are
 * set by hand. A dead note's follow two recorded ones, which fall by 40 dB in 50 to 70 ms.
 */
final class Technique {
  private static final double NEPERS_A_DB = Math.log(10) / 20;

  // Decays in dB a second: of every partial, and of the treble beyond that.
  private static final double PALM_DB = 54;
  private static final double PALM_TREBLE_DB = 160;
  private static final double DEAD_DB = 550;
  private static final double DEAD_TREBLE_DB = 900;
  private static final double HARMONIC_TREBLE_DB = 60;

  // Where a stroke is rolled off, in multiples of the first partial.
  private static final double PALM_CORNER = 1.5;
  private static final double HARMONIC_CORNER = 0.6;
  private static final double SLUR_CORNER = 3;

  /** A muted stroke is played harder, or it would be lost among open ones. */
  private static final float PALM_GAIN = 1.4f;

  /** A harmonic is one partial of a longer string, which loses less at the fret. */
  private static final double HARMONIC_LOSS = 0.7;

  /** A finger that lands on a fret, or leaves it, against a stroke of the same velocity. */
  private static final float SLUR_GAIN = 0.15f;

  private Technique() {}

  /** Sets how the note's string is damped. */
  static void damp(FingeredNote note, StringDesign string, double sampleRateHz) {
    double nepersAFrame = NEPERS_A_DB / sampleRateHz;
    double ownDb = 60 / string.t60At(string.frequencyHz());
    Articulation articulation = note.on.articulation;
    note.lossFactor = articulation == Articulation.HARMONIC ? HARMONIC_LOSS : 1;
    note.restNepersAFrame =
        nepersAFrame
            * switch (articulation) {
              case OPEN, HARMONIC, FRET_NOISE -> 0;
              case PALM_MUTE -> Math.max(PALM_DB - ownDb, PALM_DB / 2);
              case DEAD -> DEAD_DB;
            };
    note.fleshNepersAFrame =
        nepersAFrame
            * switch (articulation) {
              case OPEN, FRET_NOISE -> 0;
              case HARMONIC -> HARMONIC_TREBLE_DB;
              case PALM_MUTE -> PALM_TREBLE_DB;
              case DEAD -> DEAD_TREBLE_DB;
            };
  }

  /** Colours a stroke on a string of this period. */
  static void colour(Excitation stroke, Articulation articulation, double periodFrames) {
    if (articulation == Articulation.PALM_MUTE) {
      darken(stroke, PALM_CORNER, periodFrames);
      stroke.scale(PALM_GAIN);
    } else if (articulation == Articulation.HARMONIC) {
      darken(stroke, HARMONIC_CORNER, periodFrames);
    }
  }

  /** Turns a stroke into the fall of a finger on a fret. */
  static void hammer(Excitation stroke, double periodFrames) {
    darken(stroke, SLUR_CORNER, periodFrames);
    stroke.scale(SLUR_GAIN);
  }

  // The first partial keeps its level.
  private static void darken(Excitation stroke, double corner, double periodFrames) {
    stroke.darken(corner / periodFrames);
    stroke.scale((float) Math.sqrt(1 + 1 / (corner * corner)));
  }
}
