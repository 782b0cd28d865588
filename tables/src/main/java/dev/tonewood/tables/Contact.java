package dev.tonewood.tables;

/**
 * How an exciter meets one key's string.
 *
 * @param seconds how long the contact lasts in a medium stroke
 * @param stiffnessExponent p, where force grows as compression to the power p
 */
public record Contact(Exciter exciter, double seconds, double stiffnessExponent) {

  /** The force on the string in a layer's stroke, with unit area. */
  public double[] pulse(int layer, double sampleRateHz) {
    double speed = Layers.speed(Layers.velocity(layer));
    return exciter.pulse(seconds, stiffnessExponent, speed, sampleRateHz);
  }

  /** Whether the spring is linear, so that every stroke has the same pulse. */
  boolean isLinear() {
    return stiffnessExponent == 1;
  }
}
