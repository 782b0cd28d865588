package dev.tonewood.dsp.signal;

/** Measures and small edits of whole signals. */
public final class Signals {
  private Signals() {}

  /** The fewest frames that leave out less than {@code errorDb} of the signal's energy. */
  public static int framesFor(double[] signal, double errorDb) {
    double energy = 0;
    for (double sample : signal) {
      energy += sample * sample;
    }
    double allowed = energy * Decibels.toGain(2 * errorDb);
    int frames = signal.length;
    while (frames > 1 && allowed >= signal[frames - 1] * signal[frames - 1]) {
      frames--;
      allowed -= signal[frames] * signal[frames];
    }
    return frames;
  }

  /** The signal with its last frames faded out, so that its end adds no treble. */
  public static double[] fadedOut(double[] signal, int fade) {
    double[] cut = signal.clone();
    int frames = cut.length;
    for (int n = 0; n < fade; n++) {
      double x = (n + 1.0) / (fade + 1);
      cut[frames - 1 - n] *= x * x * x * (10 + x * (6 * x - 15));
    }
    return cut;
  }

  /** The signal less a smooth hump of its own length and sum, which only the deepest bass feels. */
  public static double[] withZeroSum(double[] signal) {
    double[] hump = new double[signal.length];
    double sum = 0;
    double area = 0;
    for (int n = 0; n < signal.length; n++) {
      double arch = (n + 0.5) * (signal.length - n - 0.5);
      hump[n] = arch * arch;
      area += hump[n];
      sum += signal[n];
    }
    for (int n = 0; n < signal.length; n++) {
      hump[n] = signal[n] - sum / area * hump[n];
    }
    return hump;
  }

  /** The Fourier transform at one frequency, as {re, im}, by Goertzel's recurrence. */
  public static double[] transformAt(double[] signal, double cyclesAFrame) {
    double cosine = Math.cos(2 * Math.PI * cyclesAFrame);
    double last = 0;
    double before = 0;
    // Backwards, so that the phase refers to the first frame.
    for (int n = signal.length - 1; n >= 0; n--) {
      double next = signal[n] - before + 2 * cosine * last;
      before = last;
      last = next;
    }
    return new double[] {last - cosine * before, -Math.sin(2 * Math.PI * cyclesAFrame) * before};
  }
}
