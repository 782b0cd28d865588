package dev.tonewood.tables;

/**
 * The rate at which a string slips off a pick, t exp(-t), or off a fingertip, whose flesh adds one
 * more lag: t^2 exp(-t). Their spectra fall by 12 and 18 dB an octave.
 */
final class Pluck {
  private static final int STEPS_A_LAG = 8;
  private static final int LAGS_IN_CONTACT = 8;

  /** By then the force is 100 dB down, so cutting it adds no click. */
  private static final int LAGS_KEPT = 18;

  private Pluck() {}

  static Force release(double contactSeconds, boolean flesh) {
    double[] force = new double[LAGS_KEPT * STEPS_A_LAG];
    double fallAStep = Math.exp(-1.0 / STEPS_A_LAG);
    double fall = 1;
    for (int step = 0; step < force.length; step++) {
      force[step] = (flesh ? step * step : step) * fall;
      fall *= fallAStep;
    }
    return new Force(force, contactSeconds / (LAGS_IN_CONTACT * STEPS_A_LAG));
  }
}
