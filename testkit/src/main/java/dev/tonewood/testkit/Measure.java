package dev.tonewood.testkit;

/** Levels, errors, pitch and decay, measured by direct summation. */
public final class Measure {
  private Measure() {}

  /** The samples in double precision. */
  public static double[] widen(float[] samples) {
    double[] wide = new double[samples.length];
    for (int n = 0; n < wide.length; n++) {
      wide[n] = samples[n];
    }
    return wide;
  }

  /** The energy of the difference against the expected signal's, over the expected length. */
  public static double errorDb(double[] actual, double[] expected) {
    double error = 0;
    double energy = 0;
    for (int n = 0; n < expected.length; n++) {
      error += (actual[n] - expected[n]) * (actual[n] - expected[n]);
      energy += expected[n] * expected[n];
    }
    return 10 * Math.log10(error / energy + 1e-40);
  }

  /** The interval from the reference up to a frequency. */
  public static double cents(double frequencyHz, double referenceHz) {
    return 1200 * Math.log(frequencyHz / referenceHz) / Math.log(2);
  }

  /** The equal-tempered frequency of a MIDI key. */
  public static double keyHz(double key) {
    return 440 * Math.pow(2, (key - 69) / 12);
  }

  /** The RMS level between two times, in dB against 1. */
  public static double rmsDb(double[] x, double rateHz, double fromSeconds, double toSeconds) {
    int from = (int) (fromSeconds * rateHz);
    int to = (int) (toSeconds * rateHz);
    double sum = 0;
    for (int n = from; n < to; n++) {
      sum += x[n] * x[n];
    }
    return 10 * Math.log10(sum / (to - from) + 1e-40);
  }

  /** The level of the sinusoid at one frequency, under a Hann window between two times. */
  public static double toneDb(
      double[] x, double rateHz, double frequencyHz, double fromSeconds, double toSeconds) {
    return toneDb(windowed(x, rateHz, fromSeconds, toSeconds), frequencyHz / rateHz);
  }

  /** The frequency of the tallest peak within {@code reachHz} of a guess, between two times. */
  public static double peakHz(
      double[] x,
      double rateHz,
      double guessHz,
      double reachHz,
      double fromSeconds,
      double toSeconds) {
    double[] segment = windowed(x, rateHz, fromSeconds, toSeconds);
    double bestHz = guessHz;
    double stepHz = Math.min(reachHz, 1 / (toSeconds - fromSeconds));
    for (double spanHz = reachHz; stepHz > 1e-6 * guessHz; spanHz = stepHz, stepHz /= 2) {
      double centreHz = bestHz;
      double bestDb = Double.NEGATIVE_INFINITY;
      int steps = (int) Math.round(spanHz / stepHz);
      for (int i = -steps; i <= steps; i++) {
        double db = toneDb(segment, (centreHz + i * stepHz) / rateHz);
        if (db > bestDb) {
          bestDb = db;
          bestHz = centreHz + i * stepHz;
        }
      }
    }
    return bestHz;
  }

  /** A partial's T60, from its level in the first and second halves of a span. */
  public static double t60Seconds(
      double[] x, double rateHz, double frequencyHz, double fromSeconds, double toSeconds) {
    double middle = (fromSeconds + toSeconds) / 2;
    double fallDb =
        toneDb(x, rateHz, frequencyHz, fromSeconds, middle)
            - toneDb(x, rateHz, frequencyHz, middle, toSeconds);
    return 60 * (middle - fromSeconds) / fallDb;
  }

  private static double[] windowed(double[] x, double rateHz, double from, double to) {
    int start = (int) (from * rateHz);
    double[] segment = new double[(int) ((to - from) * rateHz)];
    for (int n = 0; n < segment.length; n++) {
      segment[n] = x[start + n] * (1 - Math.cos(2 * Math.PI * n / segment.length));
    }
    return segment;
  }

  // Goertzel's recurrence.
  private static double toneDb(double[] segment, double cyclesPerFrame) {
    double twiceCosine = 2 * Math.cos(2 * Math.PI * cyclesPerFrame);
    double last = 0;
    double before = 0;
    for (double sample : segment) {
      double next = sample - before + twiceCosine * last;
      before = last;
      last = next;
    }
    double power = last * last + before * before - twiceCosine * last * before;
    return 10 * Math.log10(4 * Math.max(power, 0) / segment.length / segment.length + 1e-40);
  }
}
