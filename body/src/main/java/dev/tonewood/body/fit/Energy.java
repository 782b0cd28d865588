package dev.tonewood.body.fit;

/** Sums of squares. */
public final class Energy {
  private Energy() {}

  /** The energy of a whole signal. */
  public static double of(double[] signal) {
    return of(signal, 0, signal.length);
  }

  /** The energy of the frames from {@code from} up to {@code to}. */
  public static double of(double[] signal, int from, int to) {
    double sum = 0;
    for (int n = from; n < to; n++) {
      sum += signal[n] * signal[n];
    }
    return sum;
  }

  /** The energy of the difference between two signals of one length. */
  public static double between(double[] a, double[] b) {
    double sum = 0;
    for (int n = 0; n < a.length; n++) {
      sum += (a[n] - b[n]) * (a[n] - b[n]);
    }
    return sum;
  }

  /** The sum of the products of two signals, as far as both go. */
  public static double inner(double[] a, double[] b) {
    double sum = 0;
    for (int n = 0; n < Math.min(a.length, b.length); n++) {
      sum += a[n] * b[n];
    }
    return sum;
  }

  /** The fewest frames to keep so that what is cut off has no more than the given energy. */
  public static int framesLeaving(double[] signal, double energy) {
    double cut = 0;
    for (int n = signal.length - 1; n > 0; n--) {
      cut += signal[n] * signal[n];
      if (cut > energy) {
        return n + 1;
      }
    }
    return 1;
  }
}
