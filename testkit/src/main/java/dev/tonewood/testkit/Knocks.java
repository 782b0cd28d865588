package dev.tonewood.testkit;

import java.util.Random;

/** Made-up recordings of a tap on a body, whose modes are known. */
public final class Knocks {
  /** The rate of {@link #threeModes}, low so that tests are quick. */
  public static final int RATE_HZ = 8000;

  private Knocks() {}

  /** One second: a burst of noise, and modes at {@code lowestHz} times 1, 2 and 4, 4 Hz wide. */
  public static double[] threeModes(double lowestHz) {
    Random random = new Random(1);
    double[] tap = new double[RATE_HZ];
    for (int n = 0; n < tap.length; n++) {
      double t = (double) n / RATE_HZ;
      tap[n] = 0.2 * Math.exp(-200 * t) * random.nextGaussian();
      for (int multiple = 1; multiple <= 4; multiple *= 2) {
        tap[n] +=
            0.1 * Math.exp(-4 * Math.PI * t) * Math.sin(2 * Math.PI * multiple * lowestHz * t);
      }
    }
    return tap;
  }
}
