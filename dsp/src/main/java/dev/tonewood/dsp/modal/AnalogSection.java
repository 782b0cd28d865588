package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;

/** An analog filter section: {@code (b0 + b1 s + b2 s^2) / (a0 + a1 s + a2 s^2)}, s in rad/s. */
public record AnalogSection(double b0, double b1, double b2, double a0, double a1, double a2) {

  /** Refuses a coefficient that is not finite, and a denominator of zero. */
  public AnalogSection {
    Require.finite("b", new double[] {b0, b1, b2});
    Require.finite("a", new double[] {a0, a1, a2});
    if (a0 == 0 && a1 == 0 && a2 == 0) {
      throw new IllegalArgumentException("a0, a1 and a2 are all 0");
    }
  }

  /** The section whose impulse response is the mode. */
  public static AnalogSection of(Mode mode) {
    Complex pole = Poles.analog(mode);
    Complex amplitude = Poles.amplitude(mode);
    double b0 = -amplitude.times(pole.conjugate()).re();
    double a0 = pole.times(pole.conjugate()).re();
    return new AnalogSection(b0, amplitude.re(), 0, a0, -2 * pole.re(), 1);
  }
}
