package dev.tonewood.calibrate.notes;

import dev.tonewood.dsp.signal.Fft;

/**
 * The FFT in single precision, on bins stored as real and imaginary parts in turn. Calibration
 * takes thousands of long transforms, and needs their speed more than double precision.
 */
public final class QuickFft {
  private QuickFft() {}

  /** The lower half of the bins of a real signal, placed at {@code offset} among zeros. */
  public static float[] forward(double[] signal, int offset, int size) {
    float[] bins = new float[size];
    for (int n = 0; n < signal.length; n++) {
      bins[offset + n] = (float) signal[n];
    }
    Fft.realForward(bins);
    return bins;
  }

  /** Transforms complex bins back in place, without dividing by their number. */
  public static void inverse(float[] bins) {
    Fft.complexInverse(bins);
  }

  /** The squared magnitude of each complex value, scaled. */
  public static double[] power(float[] values, double scale) {
    double[] power = new double[values.length / 2];
    for (int i = 0; i < power.length; i++) {
      double re = values[2 * i];
      double im = values[2 * i + 1];
      power[i] = scale * (re * re + im * im);
    }
    return power;
  }
}
