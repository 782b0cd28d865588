package dev.tonewood.body.fit;

import org.apache.commons.math3.complex.Complex;

/** A real polynomial and its derivative at one complex point, by Horner's rule. */
public record Horner(Complex value, Complex slope) {

  /** The coefficients start with that of the highest power. */
  public static Horner of(double[] coefficients, Complex z) {
    double x = z.getReal();
    double y = z.getImaginary();
    double re = 0;
    double im = 0;
    double slopeRe = 0;
    double slopeIm = 0;
    for (double coefficient : coefficients) {
      double nextSlope = slopeRe * x - slopeIm * y + re;
      slopeIm = slopeRe * y + slopeIm * x + im;
      slopeRe = nextSlope;
      double next = re * x - im * y + coefficient;
      im = re * y + im * x;
      re = next;
    }
    return new Horner(new Complex(re, im), new Complex(slopeRe, slopeIm));
  }
}
