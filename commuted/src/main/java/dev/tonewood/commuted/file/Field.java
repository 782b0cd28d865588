package dev.tonewood.commuted.file;

import java.util.Locale;

/** Every key of an instrument file: its limits, and the comment that is written above it. */
enum Field {
  FORMAT(1, InstrumentFile.FORMAT, "The version of this file's layout."),
  NAME(""),
  DESCRIPTION(""),
  PROGRAMS(0, 127, "The General MIDI programs, from 0, that choose it when it is built in."),
  LOWEST_KEY(0, 127, "The compass. Keys outside it sound in tune, with the nearest key's tone."),
  HIGHEST_KEY(0, 127, ""),
  STEREO_WIDTH(0, 1, "How far apart the lowest and highest strings stand, from 0 to 1."),
  STRINGS(""),
  TOUCH(""),
  BODY(""),

  MODEL("\"waveguide\" (delay loops) or \"modal\" (a fourth-order section for each partial)."),
  TUNING_CENTS(-100, 100, "The first partial's offset from equal temperament."),
  INHARMONICITY(1e-7, 0.05, "B, where partial k lies at k f0 sqrt(1 + B k^2)."),
  T60_SECONDS(0.01, 120, "The time in which the prompt sound falls by 60 dB."),
  AFTERSOUND_RATIO(1, 20, "How many times longer the aftersound lasts than the prompt sound."),
  AFTERSOUND_DB(-60, 0, "The aftersound's level at the attack, against the prompt sound's."),
  DETUNE_CENTS(0, 30, "Between a note's unison strings, or one string's two polarisations."),
  UNISONS(1, 3, "Strings to a note."),
  DAMPED_T60_SECONDS(0.02, 30, "The decay under a damper or a resting finger."),
  HIGHEST_DAMPED_KEY(0, 127, "Keys above this one have no damper."),
  SYMPATHY_DB(-120, 0, "How strongly free strings answer the others; -120 is not at all."),
  PHANTOM_DB(-120, 0, "Longitudinal and phantom partials in a loud bass; modal strings only."),
  BRIDGE_LOSS(0, 10, "Faster decay on a body mode: 1 is up to twice as fast; waveguides only."),
  FRETTED("The strings of a fingerboard, lowest first. Leave empty if each key has its own."),
  OPEN_KEY(0, 127, ""),
  FRETS(0, 36, ""),
  GAUGE_MM(0.1, 5, ""),
  WOUND(""),

  EXCITER("\"hammer\", \"finger\" or \"pick\"."),
  POSITION(0.02, 0.5, "Where the string is struck, as a fraction of its length from the bridge."),
  CONTACT_MS(0.05, 10, "How long the exciter touches the string at velocity 80."),
  STIFFNESS_EXPONENT(
      1, 8, "Force grows as compression to this power: above 1, harder is brighter."),
  VOICING_DB(-80, 80, "Each register's tone, beyond the exciter's and body's. Only shape counts."),
  KNOCK_DB(-80, 40, "The body's own sound in the attack, against what a bare string passes on."),
  LEVEL_DB(-80, 40, "The A-weighted level at velocity 80, against the one all instruments share."),
  DYNAMIC_RANGE_DB(0, 60, "The rise in level from velocity 20 to 127."),

  SEED(0, Integer.MAX_VALUE, "Chooses among the responses that fit these figures."),
  PEAKS("Low modes that stand above the dense rest. Each is a resonator, and costs time."),
  HZ(10, 24_000, ""),
  BANDWIDTH_HZ(0.5, 2000, ""),
  HEIGHT_DB(0, 50, ""),
  REST_DB(-80, 40, "The level of the dense rest of the modes, as [Hz, dB]."),
  REST_T60_SECONDS(0.002, 3, "Their decay, as [Hz, seconds]."),

  KEY(0, 127, ""),
  ROWS("");

  final double least;
  final double most;
  final String comment;

  Field(String comment) {
    this(0, 0, comment);
  }

  Field(double least, double most, String comment) {
    this.least = least;
    this.most = most;
    this.comment = comment;
  }

  /** The key as a file spells it. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A hint for a real key that stands under the wrong heading, and nothing for any other. */
  static String home(String key) {
    for (Field field : values()) {
      if (field.key().equals(key) && field.compareTo(MODEL) >= 0 && field.compareTo(KEY) < 0) {
        Field table =
            field.compareTo(EXCITER) < 0 ? STRINGS : field.compareTo(SEED) < 0 ? TOUCH : BODY;
        return ", or else it belongs in [" + table.key() + "]";
      }
    }
    return "";
  }

  /** The nearest value inside the limits. */
  double clamp(double value) {
    return Math.max(least, Math.min(most, value));
  }
}
