package dev.tonewood.dsp.signal;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The discrete Fourier transform of a real signal: all of its bins, a power of two of them. */
public record Spectrum(double[] re, double[] im) {

  /** Transforms a signal, padded with zeros or cut to {@code size}, a power of two. */
  public static Spectrum of(double[] signal, int size) {
    double[][] bins = {Arrays.copyOf(signal, size), new double[size]};
    FastFourierTransformer.transformInPlace(bins, DftNormalization.STANDARD, TransformType.FORWARD);
    return new Spectrum(bins[0], bins[1]);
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
    double[][] bins = {re.clone(), im.clone()};
    FastFourierTransformer.transformInPlace(bins, DftNormalization.STANDARD, TransformType.INVERSE);
    return bins[0];
  }
}
