package dev.tonewood.tables;

/** What sets a string going. */
public enum Exciter {
  /** A felt hammer. */
  HAMMER,
  /** A fingertip and nail. */
  FINGER,
  /** A pick or a quill. */
  PICK;

  /**
   * The force on the string, with unit area so that only its tone depends on the stroke.
   *
   * @param contactSeconds how long the contact lasts at unit speed
   * @param stiffnessExponent p, where force grows as compression to the power p
   * @param speed against that of a medium stroke
   */
  public double[] pulse(
      double contactSeconds, double stiffnessExponent, double speed, double sampleRateHz) {
    if (this == HAMMER) {
      return Felt.strike(contactSeconds, stiffnessExponent, speed).sampled(sampleRateHz);
    }
    // Hertz's law: a power-law spring is in contact for less time the harder it is hit.
    double shortening = Math.pow(speed, (stiffnessExponent - 1) / (stiffnessExponent + 1));
    return Pluck.release(contactSeconds / shortening, this == FINGER).sampled(sampleRateHz);
  }
}
