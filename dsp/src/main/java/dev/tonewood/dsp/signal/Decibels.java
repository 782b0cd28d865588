package dev.tonewood.dsp.signal;

/** Conversions to and from decibels. */
public final class Decibels {
  private static final double NEPERS_PER_DB = Math.log(10) / 20;
  private static final double SMALLEST_POWER = 1e-300;

  private Decibels() {}

  /** The amplitude ratio of a level. */
  public static double toGain(double db) {
    return Math.exp(db * NEPERS_PER_DB);
  }

  /** The level of an amplitude ratio; finite for zero. */
  public static double ofGain(double gain) {
    return ofPower(gain * gain);
  }

  /** The level of a power ratio; finite for zero. */
  public static double ofPower(double power) {
    return 10 * Math.log10(Math.max(power, SMALLEST_POWER));
  }

  /** The A curve of IEC 61672, from its poles in Hz, as a ratio of powers that is 1 at 1 kHz. */
  public static double powerWeightA(double frequencyHz) {
    double square = frequencyHz * frequencyHz;
    double low = square / (square + 20.6 * 20.6);
    double middle = square / (square + 107.7 * 107.7) * square / (square + 737.9 * 737.9);
    double high = 12_194.0 * 12_194 / (square + 12_194.0 * 12_194);
    return 1.585 * low * low * middle * high * high;
  }
}
