package dev.tonewood.commuted.design;

import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Surface;
import dev.tonewood.tables.Exciter;

/**
 * How an instrument's strings are set going: the file's {@code [touch]}. Curves run over the MIDI
 * key, and times are joined by equal ratios.
 */
public final class Touch {
  static final FileTable TABLE = new FileTable("touch");

  public static final FileKey<Exciter> EXCITER =
      TABLE.choice("exciter", Exciter.values(), null, "\"hammer\", \"finger\" or \"pick\".");

  public static final FileKey<Curve> POSITION =
      TABLE.overKeys(
          "position",
          0.02,
          0.5,
          "Where the string is struck, as a fraction of its length from the bridge.");

  public static final FileKey<Curve> CONTACT_MS =
      TABLE.overKeys(
          "contact_ms", 0.05, 10, "How long the exciter touches the string at velocity 80.");

  public static final FileKey<Curve> STIFFNESS_EXPONENT =
      TABLE.overKeys(
          "stiffness_exponent",
          1,
          8,
          "Force grows as compression to this power: above 1, harder is brighter.");

  public static final FileKey<Surface> VOICING_DB =
      TABLE.surface(
          "voicing_db",
          -80,
          80,
          null,
          "Each register's tone, beyond the exciter's and body's. Only shape counts.");

  public static final FileKey<Curve> KNOCK_DB =
      TABLE.overKeys(
          "knock_db",
          -80,
          40,
          "The body's own sound in the attack, against what a bare string passes on.");

  public static final FileKey<Curve> LEVEL_DB =
      TABLE.overKeys(
          "level_db",
          -80,
          40,
          "The A-weighted level at velocity 80, against the one all instruments share.");

  public static final FileKey<Double> DYNAMIC_RANGE_DB =
      TABLE.number("dynamic_range_db", 0, 60, "The rise in level from velocity 20 to 127.");

  private static final double NO_NOISE_DB = -120;

  public static final FileKey<Double> NOISE_DB =
      TABLE.number(
          "noise_db",
          NO_NOISE_DB,
          20,
          NO_NOISE_DB,
          "Keys, dampers, pedal or hand: 0 is as a real instrument has them, and -120 is none.");

  private final KeyValues values;

  Touch(KeyValues values) {
    this.values = values;
  }

  public Exciter exciter() {
    return values.get(EXCITER);
  }

  public Curve position() {
    return values.get(POSITION);
  }

  public Curve contactMs() {
    return values.get(CONTACT_MS);
  }

  public Curve stiffnessExponent() {
    return values.get(STIFFNESS_EXPONENT);
  }

  public Surface voicingDb() {
    return values.get(VOICING_DB);
  }

  public Curve knockDb() {
    return values.get(KNOCK_DB);
  }

  public Curve levelDb() {
    return values.get(LEVEL_DB);
  }

  /** What {@link #NOISE_DB} scales the noises by. It is exactly 0 where they are off. */
  public double noiseGain() {
    return values.get(NOISE_DB) <= NO_NOISE_DB ? 0 : Decibels.toGain(values.get(NOISE_DB));
  }

  public double dynamicRangeDb() {
    return values.get(DYNAMIC_RANGE_DB);
  }
}
