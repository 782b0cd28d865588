package dev.tonewood.dsp.modal;

/**
 * A pole or a residue. Commons Math's type would put that library in this API, and its tables on
 * the path to the first note.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
  static final Complex ZERO = new Complex(0, 0);
  static final Complex ONE = new Complex(1, 0);

  static Complex real(double re) {
    return new Complex(re, 0);
  }

  static Complex polar(double radius, double angleRadians) {
    return new Complex(radius * Math.cos(angleRadians), radius * Math.sin(angleRadians));
  }

  /** The magnitude. */
  public double abs() {
    return Math.sqrt(re * re + im * im);
  }

  /** The angle, from -pi to pi. */
  public double angleRadians() {
    return Math.atan2(im, re);
  }

  Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  Complex over(Complex other) {
    double power = other.re * other.re + other.im * other.im;
    return new Complex(
        (re * other.re + im * other.im) / power, (im * other.re - re * other.im) / power);
  }

  Complex conjugate() {
    return new Complex(re, -im);
  }

  Complex exp() {
    return polar(Math.exp(re), im);
  }

  /** The root whose real part is not negative. */
  Complex sqrt() {
    double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
    if (larger == 0) {
      return ZERO;
    }
    double smaller = Math.abs(im) / (2 * larger);
    return re >= 0
        ? new Complex(larger, Math.copySign(smaller, im))
        : new Complex(smaller, Math.copySign(larger, im));
  }

  @Override
  public String toString() {
    return im == 0 ? Double.toString(re) : re + (im < 0 ? " - " : " + ") + Math.abs(im) + "j";
  }
}
