package dev.tonewood.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;

/** Made-up taps on a guitar: air and top modes under dense ones, a blunt striker, and noise. */
public final class GuitarTaps {
  /** The rate of every tap. */
  public static final int RATE_HZ = 24_000;

  private static final double SECONDS = 0.8;
  private static final int DENSE_MODES = 150;
  private static final double NOISE_UNDER_PEAK = 1e-5;

  private GuitarTaps() {}

  /** The body's impulse response, with its air mode an octave under its top mode. */
  public static double[] body(long seed, double topHz) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double[] response = new double[(int) (SECONDS * RATE_HZ)];
    ring(response, topHz / 2, 4, 0.03);
    ring(response, topHz, 6, 0.1);
    for (int k = 0; k < DENSE_MODES; k++) {
      double hz = 1.3 * topHz * Math.pow(11_000 / (1.3 * topHz), random.nextDouble());
      ring(response, hz, 14 + hz / 120, 0.02 * random.nextGaussian());
    }
    return response;
  }

  /**
   * A tap on that body. The striker takes 6 dB an octave off from 300 Hz up, so many times over.
   */
  public static double[] of(long seed, double topHz, int bluntness) {
    double[] tap = body(seed, topHz);
    double pole = Math.exp(-2 * Math.PI * 300 / RATE_HZ);
    for (int pass = 0; pass < bluntness; pass++) {
      for (int n = 1; n < tap.length; n++) {
        tap[n] = (1 - pole) * tap[n] + pole * tap[n - 1];
      }
    }
    Random random = new Random(seed);
    double noise = NOISE_UNDER_PEAK * Arrays.stream(tap).map(Math::abs).max().orElseThrow();
    return Arrays.stream(tap).map(x -> x + noise * random.nextGaussian()).toArray();
  }

  private static void ring(double[] into, double hz, double bandwidthHz, double gain) {
    double radius = Math.exp(-Math.PI * bandwidthHz / RATE_HZ);
    double angle = 2 * Math.PI * hz / RATE_HZ;
    double feedback = 2 * radius * Math.cos(angle);
    double before = 0;
    double last = gain * radius * Math.sin(angle);
    for (int n = 1; n < into.length; n++) {
      into[n] += last;
      double next = feedback * last - radius * radius * before;
      before = last;
      last = next;
    }
  }
}
