package dev.tonewood.dsp.signal;

import java.util.Arrays;

/**
 * Band-limited interpolation between any two rates, by a tabled Kaiser-windowed sinc (Julius O.
 * Smith and Phil Gossett). It is flat up to 90% of the lower Nyquist frequency, and 100 dB down
 * from that frequency on.
 */
public final class Resampler {
  private static final int HALF_WIDTH = 68;
  private static final double CUTOFF = 0.95;
  private static final double KAISER_BETA = 10.6;
  private static final int STEPS_PER_SAMPLE = 512;
  private static final int MOST_PHASES = 640;

  /** In samples. It covers the rounding of the times, and errs by under -140 dB. */
  private static final double SAME_OFFSET = 3e-8;

  private static final double[] KERNEL = kernel();

  private Resampler() {}

  /**
   * The same sound at another rate, with the same amplitude, duration and timing. An impulse
   * response keeps its gain as a filter only if it is then scaled by {@code fromHz / toHz}.
   */
  public static double[] resample(double[] signal, double fromHz, double toHz) {
    if (!(fromHz > 0 && toHz > 0 && Double.isFinite(fromHz) && Double.isFinite(toHz))) {
      throw new IllegalArgumentException("cannot resample " + fromHz + " Hz to " + toHz + " Hz");
    }
    if (fromHz == toHz) {
      return signal.clone();
    }
    double narrowing = Math.min(1, toHz / fromHz);
    double[] output = new double[Math.toIntExact((long) Math.ceil(signal.length * toHz / fromHz))];
    double reach = HALF_WIDTH / narrowing;
    int phases = phases(fromHz, toHz);
    double[][] weights = new double[phases][(int) Math.min(signal.length, 2 * reach + 1)];
    double[] weighedFor = new double[phases];
    Arrays.fill(weighedFor, Double.POSITIVE_INFINITY);
    for (int n = 0; n < output.length; n++) {
      double time = n * fromHz / toHz;
      int first = (int) Math.max(0, Math.ceil(time - reach));
      int phase = n % phases;
      if (Math.abs(first - time - weighedFor[phase]) > SAME_OFFSET) {
        weighedFor[phase] = first - time;
        weigh(weights[phase], first - time, narrowing);
      }
      output[n] = narrowing * weightedSum(signal, first, weights[phase]);
    }
    return output;
  }

  /** After how many new samples the weights repeat, as after 160 from 44.1 to 48 kHz; else 1. */
  private static int phases(double fromHz, double toHz) {
    for (int phases = 1; phases <= MOST_PHASES && phases * fromHz / toHz <= MOST_PHASES; phases++) {
      if (phases * fromHz % toHz == 0) {
        return phases;
      }
    }
    return 1;
  }

  private static void weigh(double[] weights, double offset, double narrowing) {
    for (int i = 0; i < weights.length; i++) {
      double position = Math.min(HALF_WIDTH, Math.abs(i + offset) * narrowing) * STEPS_PER_SAMPLE;
      int step = (int) position;
      weights[i] = KERNEL[step] + (position - step) * (KERNEL[step + 1] - KERNEL[step]);
    }
  }

  private static double weightedSum(double[] signal, int first, double[] weights) {
    int count = Math.min(weights.length, signal.length - first);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += signal[first + i] * weights[i];
    }
    return sum;
  }

  // The right half of the kernel, and zeros for the interpolation to end on.
  private static double[] kernel() {
    int steps = HALF_WIDTH * STEPS_PER_SAMPLE;
    double[] kernel = new double[steps + 2];
    double peak = besselI0(KAISER_BETA);
    kernel[0] = CUTOFF;
    for (int i = 1; i < steps; i++) {
      double angle = Math.PI * i / STEPS_PER_SAMPLE;
      double along = (double) i / steps;
      double window = besselI0(KAISER_BETA * Math.sqrt(1 - along * along)) / peak;
      kernel[i] = window * Math.sin(CUTOFF * angle) / angle;
    }
    return kernel;
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-12 * sum; k++) {
      term *= x * x / (4 * k * k);
      sum += term;
    }
    return sum;
  }
}
