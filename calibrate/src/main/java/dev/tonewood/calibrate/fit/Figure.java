package dev.tonewood.calibrate.fit;

import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.FileKey;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.design.Touch;
import dev.tonewood.dsp.signal.Decibels;

/**
 * A quantity to be fitted, and how freely. All are handled in decibels, times and ratios included.
 * The freedoms say how far a figure is expected to depart from the starting instrument's: as a
 * whole, from one octave of keys to the next, and from one frequency to the next. Halving the
 * weight of the notes against them predicts keys left out of a fit no better.
 */
enum Figure {
  // Whether a ratio, least, most; keys between knots; then the three freedoms in dB.
  VOICING(false, -70, 70, 8, 60, 4, 6),
  T60(true, 0.05, 60, 8, 20, 2, 1),
  AFTERSOUND_RATIO(true, 1, 8, 22, 1.5, 0.7, 0),
  AFTERSOUND(false, -40, -3, 22, 4, 1.5, 0),
  POSITION(true, 0.04, 0.48, 22, 0.7, 0.4, 0),
  CONTACT(true, 0.06, 8, 22, 3, 1, 0),
  STIFFNESS(true, 1, 7, 22, 5, 1.5, 0),
  KNOCK(false, -40, 15, 11, 10, 3, 0),
  PEAK_HEIGHT(false, 0, 22, 0, 2, 0, 0),
  // A narrower peak would pull the pitch of a note that lies on it.
  PEAK_BANDWIDTH(true, 6, 120, 0, 1, 0, 0),

  // These are measured directly, and only smoothed.
  INHARMONICITY(true, 2e-6, 0.04, 6, 40, 2.5, 0),
  TUNING(false, -50, 50, 11, 100, 3, 0),
  LEVEL(false, -60, 60, 15, 100, 1.5, 0);

  final boolean ratio;
  final double leastDb;
  final double mostDb;
  final int keysAKnot;
  final double wholeDb;
  final double octaveDb;
  final double columnDb;

  Figure(
      boolean ratio,
      double least,
      double most,
      int keysAKnot,
      double wholeDb,
      double octaveDb,
      double columnDb) {
    this.ratio = ratio;
    this.leastDb = ratio ? Decibels.ofGain(least) : least;
    this.mostDb = ratio ? Decibels.ofGain(most) : most;
    this.keysAKnot = keysAKnot;
    this.wholeDb = wholeDb;
    this.octaveDb = octaveDb;
    this.columnDb = columnDb;
  }

  /** The key of the instrument file that holds it. */
  FileKey<?> key() {
    return switch (this) {
      case VOICING -> Touch.VOICING_DB;
      case T60 -> Strings.T60_SECONDS;
      case AFTERSOUND_RATIO -> Strings.AFTERSOUND_RATIO;
      case AFTERSOUND -> Strings.AFTERSOUND_DB;
      case POSITION -> Touch.POSITION;
      case CONTACT -> Touch.CONTACT_MS;
      case STIFFNESS -> Touch.STIFFNESS_EXPONENT;
      case KNOCK -> Touch.KNOCK_DB;
      case PEAK_HEIGHT, PEAK_BANDWIDTH -> BodyKeys.PEAKS;
      case INHARMONICITY -> Strings.INHARMONICITY;
      case TUNING -> Strings.TUNING_CENTS;
      case LEVEL -> Touch.LEVEL_DB;
    };
  }

  double toDb(double value) {
    return ratio ? Decibels.ofGain(value) : value;
  }

  double fromDb(double db) {
    return ratio ? Decibels.toGain(db) : db;
  }
}
