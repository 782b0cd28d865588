package dev.tonewood.body;

/**
 * What a factoring may use and what it must reach.
 *
 * @param maxModes the most resonators that it may use, from 0 to {@link #MOST_MODES}
 * @param method how it finds them
 * @param errorDb the energy of the error against that of the whole response, from {@link
 *     #LOWEST_ERROR_DB} to just under 0
 */
public record FactorOptions(int maxModes, Method method, double errorDb) {
  /** The largest {@code maxModes}. */
  public static final int MOST_MODES = 64;

  /** The lowest {@code errorDb}, which is about what a table of 32-bit floats can hold. */
  public static final double LOWEST_ERROR_DB = -120;

  /** At most 16 modes, found by {@link Method#AUTO}, and an error of -30 dB. */
  public static final FactorOptions DEFAULT = new FactorOptions(16, Method.AUTO, -30);

  /** Refuses values out of range. */
  public FactorOptions {
    if (maxModes < 0 || maxModes > MOST_MODES) {
      throw new IllegalArgumentException(
          "the number of modes must be from 0 to " + MOST_MODES + ", not " + maxModes);
    }
    if (!(errorDb >= LOWEST_ERROR_DB && errorDb < 0)) {
      throw new IllegalArgumentException(
          "the error must be below 0 dB and at least -120 dB, not " + errorDb);
    }
  }

  /** The same options with another limit on the number of modes. */
  public FactorOptions withMaxModes(int newMaxModes) {
    return new FactorOptions(newMaxModes, method, errorDb);
  }

  /** The same options with another method. */
  public FactorOptions withMethod(Method newMethod) {
    return new FactorOptions(maxModes, newMethod, errorDb);
  }

  /** The same options with another error. */
  public FactorOptions withErrorDb(double newErrorDb) {
    return new FactorOptions(maxModes, method, newErrorDb);
  }
}
