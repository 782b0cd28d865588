package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Articulation;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.StringDesign;

/**
 * What each articulation does to a stroke and to the string that it sets ringing. The figures are
 * set by hand. A dead note's follow two recorded ones, which fall by 40 dB in 50 to 70 ms.
 */
final class Technique {
  private static final double NEPERS_A_DB = Math.log(10) / 20;

  // Decays in dB a second: of every partial, and of the treble beyond that.
  private static final double PALM_DB = 57;
  private static final double PALM_TREBLE_DB = 160;
  private static final double DEAD_DB = 550;
  private static final double DEAD_TREBLE_DB = 900;
  private static final double HARMONIC_TREBLE_DB = 80;

  /** About as long as a muted note lasts. */
  private static final double PALM_SECONDS = 0.5;

  // Where a stroke is rolled off, in multiples of the first partial.
  private static final double PALM_CORNER = 2.5;
  private static final double HARMONIC_CORNER = 0.9;
  private static final double SLUR_CORNER = 5;

  /** A muted stroke is played harder, or it would be lost among open ones. */
  private static final float PALM_GAIN = 1.2f;

  private static final float HARMONIC_GAIN = 0.7f;

  /** A harmonic is one partial of a longer string, which loses less at the fret. */
  private static final double HARMONIC_LOSS = 0.7;

  /** A finger that lands on a fret, or leaves it, against a stroke of the same velocity. */
  private static final float SLUR_GAIN = 0.15f;

  private Technique() {}

  /** Sets how the note's string is damped. */
  static void damp(FingeredNote note, Course course, double sampleRateHz) {
    StringDesign string = course.string();
    double nepersAFrame = NEPERS_A_DB / sampleRateHz;
    double ownDb = 60 / string.t60At(string.frequencyHz());
    Articulation articulation = note.on.articulation;
    note.lossFactor = articulation == Articulation.HARMONIC ? HARMONIC_LOSS : 1;
    note.restNepersAFrame =
        nepersAFrame
            * switch (articulation) {
              case OPEN, HARMONIC, FRET_NOISE -> 0;
              case PALM_MUTE -> Math.max(PALM_DB - ownDb - overtonesDb(course), PALM_DB / 3);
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

  /** Colours a stroke on a course that now has this period. */
  static void colour(
      Excitation stroke, Articulation articulation, Course course, double periodFrames) {
    if (articulation == Articulation.PALM_MUTE) {
      darken(stroke, PALM_CORNER, course, periodFrames);
      stroke.scale(PALM_GAIN);
    } else if (articulation == Articulation.HARMONIC) {
      darken(stroke, HARMONIC_CORNER, course, periodFrames);
      stroke.scale(HARMONIC_GAIN);
    }
  }

  /** Turns a stroke into the fall of a finger on a fret. */
  static void hammer(Excitation stroke, Course course, double periodFrames) {
    darken(stroke, SLUR_CORNER, course, periodFrames);
    stroke.scale(SLUR_GAIN);
  }

  // The note keeps its power, even where the body all but loses its first partial.
  private static void darken(Excitation stroke, double corner, Course course, double periodFrames) {
    stroke.darken(corner / periodFrames);
    stroke.scale((float) (1 / Math.sqrt(keptPower(course, corner, Course.WEIGHED_PARTIALS))));
  }

  /** A muted note soon has only its first partial left. That is a fall of this many dB a second. */
  private static double overtonesDb(Course course) {
    double all = keptPower(course, PALM_CORNER, Course.WEIGHED_PARTIALS);
    return Decibels.ofPower(all / keptPower(course, PALM_CORNER, 1)) / PALM_SECONDS;
  }

  private static double keptPower(Course course, double corner, int partials) {
    double kept = Double.MIN_NORMAL;
    for (int k = 1; k <= partials; k++) {
      double poleLoss = 1 + k * k / (corner * corner);
      kept += course.shareOfPower(k) / (poleLoss * poleLoss);
    }
    return kept;
  }
}
