package dev.tonewood.tables;

import java.util.Arrays;

/**
 * A hammer's felt as the power-law spring F = K u^p (Hall; Stulov), between the hammer's mass and a
 * string that yields as a resistance. Mass, stiffness and a medium speed are the units.
 */
final class Felt {
  /** The hammer leaves at about a quarter of its speed, which puts no notch in the spectrum. */
  private static final double STRING_RESISTANCE = 1.3;

  private static final double STEP = 0.04;
  private static final int MOST_STEPS = 1024;

  private Felt() {}

  static Force strike(double contactSeconds, double exponent, double speed) {
    return new Force(contact(exponent, speed), contactSeconds / contact(exponent, 1).length);
  }

  private static double[] contact(double exponent, double speed) {
    double[] force = new double[MOST_STEPS];
    double compression = speed * STEP;
    double velocity = speed;
    int step = 1;
    while (compression > 0 && step < MOST_STEPS - 1) {
      force[step] = Math.pow(compression, exponent);
      velocity -= force[step] * STEP;
      compression += (velocity - force[step] / STRING_RESISTANCE) * STEP;
      step++;
    }
    return Arrays.copyOf(force, step + 1);
  }
}
