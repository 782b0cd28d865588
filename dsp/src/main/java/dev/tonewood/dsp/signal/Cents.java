package dev.tonewood.dsp.signal;

/** Conversions between frequency ratios, cents and equal-tempered keys. */
public final class Cents {
  /** The cents in a semitone. */
  public static final double A_SEMITONE = 100;

  private static final double AN_OCTAVE = 1200;
  private static final double A4_KEY = 69;
  private static final double A4_HZ = 440;

  private Cents() {}

  /** The frequency ratio of an interval. */
  public static double toRatio(double cents) {
    return cents == 0 ? 1 : Math.pow(2, cents / AN_OCTAVE);
  }

  /** The interval of a frequency ratio. */
  public static double ofRatio(double ratio) {
    return AN_OCTAVE * Math.log(ratio) / Math.log(2);
  }

  /** The frequency ratio of an interval in semitones. */
  public static double semitoneRatio(double semitones) {
    return toRatio(A_SEMITONE * semitones);
  }

  /** The frequency of a MIDI key, which may be fractional, where A4 is 440 Hz. */
  public static double keyHz(double key) {
    return A4_HZ * semitoneRatio(key - A4_KEY);
  }

  /** The fractional MIDI key of a frequency. */
  public static double keyOf(double frequencyHz) {
    return A4_KEY + ofRatio(frequencyHz / A4_HZ) / A_SEMITONE;
  }
}
