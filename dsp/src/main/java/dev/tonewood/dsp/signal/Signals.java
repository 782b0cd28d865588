package dev.tonewood.dsp.signal;

import java.util.Arrays;

/** Measures and small edits of whole signals. */
public final class Signals {
  private static final int TAPS_A_PASS = 8;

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

  /** The whole convolution with a pulse so short that the direct sum beats an FFT. */
  public static double[] convolve(double[] signal, double[] pulse) {
    int frames = signal.length + pulse.length - 1;
    double[] taps = Arrays.copyOf(pulse, pulse.length + TAPS_A_PASS);
    double[] padded = Arrays.copyOf(signal, signal.length + TAPS_A_PASS - 1);
    double[] result = new double[frames + 2 * TAPS_A_PASS];
    for (int first = 0; first < pulse.length; first += TAPS_A_PASS) {
      addEightTaps(padded, taps, first, result);
    }
    return Arrays.copyOf(result, frames);
  }

  /** The signal as running code reads it, cut or padded to a length. */
  public static float[] narrow(double[] result, int frames) {
    float[] narrow = new float[frames];
    for (int n = Math.min(frames, result.length) - 1; n >= 0; n--) {
      // What rounds to a denormal would slow whatever plays it.
      narrow[n] = Math.abs(result[n]) < 1e-15 ? 0 : (float) result[n];
    }
    return narrow;
  }

  // A transposed FIR whose state stays in registers.
  private static void addEightTaps(double[] input, double[] taps, int first, double[] output) {
    double t0 = taps[first];
    double t1 = taps[first + 1];
    double t2 = taps[first + 2];
    double t3 = taps[first + 3];
    double t4 = taps[first + 4];
    double t5 = taps[first + 5];
    double t6 = taps[first + 6];
    double t7 = taps[first + 7];
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    for (int n = 0; n < input.length; n++) {
      double x = input[n];
      output[first + n] += t0 * x + s1;
      s1 = t1 * x + s2;
      s2 = t2 * x + s3;
      s3 = t3 * x + s4;
      s4 = t4 * x + s5;
      s5 = t5 * x + s6;
      s6 = t6 * x + s7;
      s7 = t7 * x;
    }
  }
}
