package dev.tonewood.dsp.signal;

import java.util.Arrays;

/** The discrete Fourier transform of a real signal: all of its bins, a power of two of them. */
public record Spectrum(double[] re, double[] im) {

  /** Transforms a signal, padded with zeros or cut to {@code size}, a power of two. */
  public static Spectrum of(double[] signal, int size) {
    double[] packed = Arrays.copyOf(signal, size);
    Fft.realForward(packed);
    Spectrum spectrum = new Spectrum(new double[size], new double[size]);
    spectrum.re[size / 2] = packed[Math.min(1, size - 1)];
    spectrum.re[0] = packed[0];
    for (int k = 1; k < size / 2; k++) {
      spectrum.re[k] = packed[2 * k];
      spectrum.im[k] = packed[2 * k + 1];
      spectrum.re[size - k] = packed[2 * k];
      spectrum.im[size - k] = -packed[2 * k + 1];
    }
    return spectrum;
  }

  /** The smallest power of two that holds {@code frames}. */
  public static int sizeFor(int frames) {
    return frames <= 1 ? 1 : Integer.highestOneBit(frames - 1) << 1;
  }

  /** The whole linear convolution of two signals. */
  public static double[] convolve(double[] a, double[] b) {
    int frames = a.length + b.length - 1;
    int size = sizeFor(frames);
    return Arrays.copyOf(of(a, size).times(of(b, size)).toSignal(), frames);
  }

  /** The number of bins. */
  public int size() {
    return re.length;
  }

  /** The squared magnitude of a bin. */
  public double power(int bin) {
    return re[bin] * re[bin] + im[bin] * im[bin];
  }

  /** The product, bin by bin, with a spectrum of the same size. */
  public Spectrum times(Spectrum other) {
    Spectrum product = new Spectrum(new double[size()], new double[size()]);
    for (int k = 0; k < size(); k++) {
      product.re[k] = re[k] * other.re[k] - im[k] * other.im[k];
      product.im[k] = re[k] * other.im[k] + im[k] * other.re[k];
    }
    return product;
  }

  /** The real part of the inverse transform. */
  public double[] toSignal() {
    int size = size();
    if (size == 1) {
      return re.clone();
    }
    // The real part is the transform of the bins' conjugate-symmetric part.
    double[] packed = new double[size];
    packed[0] = 2 * re[0] / size;
    packed[1] = 2 * re[size / 2] / size;
    for (int k = 1; k < size / 2; k++) {
      packed[2 * k] = (re[k] + re[size - k]) / size;
      packed[2 * k + 1] = (im[k] - im[size - k]) / size;
    }
    Fft.realInverse(packed);
    return packed;
  }
}
