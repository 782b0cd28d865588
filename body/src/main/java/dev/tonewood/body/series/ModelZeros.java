package dev.tonewood.body.series;

import dev.tonewood.body.fit.Horner;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.body.fit.TailFit;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Finds, near the poles, the zeros of the ideal model: the response's own head, then the modes. A
 * resonator that takes such zeros asks nothing of the table, so the table is no longer than the
 * head. Zeros placed anywhere else, as those of A(z/r) are, cost it several milliseconds.
 */
final class ModelZeros {
  /** Searches start at these distances from each pole, in the mean spacing of the head's zeros. */
  private static final double[] STARTS = {0.2, -0.2, 0.7, -0.7, 1.4, -1.4, 2.5, -2.5};

  private static final int MOST_STEPS = 30;
  private static final double CONVERGED = 1e-12;

  /** A zero within this share of the spacing from the real axis has no conjugate to pair with. */
  private static final double REAL_SHARE = 1e-4;

  private final double[] head;
  private final double spacing;
  private final List<Complex> poles = new ArrayList<>();
  private final List<Complex> residues = new ArrayList<>();
  private final List<Complex> found = new ArrayList<>();

  private ModelZeros(double[] head, TailFit fit, double spacing) {
    this.head = head;
    this.spacing = spacing;
    double[] gains = fit.gains();
    for (int k = 0; k < fit.poles().size(); k++) {
      Complex pole = fit.poles().get(k).power(1);
      Complex residue = new Complex(gains[2 * k] / 2, -gains[2 * k + 1] / 2);
      poles.addAll(List.of(pole, pole.conjugate()));
      residues.addAll(List.of(residue, residue.conjugate()));
    }
  }

  /** Zeros in the upper half of the unit disc. {@code widestAngle} limits the search's strides. */
  static List<Pole> near(double[] head, TailFit fit, double widestAngle) {
    double spacing = Math.min(widestAngle, 2 * Math.PI / head.length);
    ModelZeros zeros = new ModelZeros(head, fit, spacing);
    for (double start : STARTS) {
      for (Pole pole : fit.poles()) {
        zeros.search(new Pole(spacing / 3, pole.angle() + start * spacing).power(1));
      }
    }
    return zeros.found.stream()
        .filter(zero -> zero.getImaginary() > REAL_SHARE * spacing && zero.abs() < 1)
        .map(zero -> new Pole(-Math.log(zero.abs()), zero.getArgument()))
        .toList();
  }

  // Newton's method, with Maehly's correction so that no zero is found twice.
  private void search(Complex start) {
    Complex z = start;
    for (int i = 0; i < MOST_STEPS && !z.isNaN(); i++) {
      Complex step = logarithmicSlope(z).reciprocal();
      double stride = step.abs();
      z = z.subtract(stride > spacing / 2 ? step.multiply(spacing / 2 / stride) : step);
      if (stride < CONVERGED) {
        found.add(z);
        if (Math.abs(z.getImaginary()) > REAL_SHARE * spacing) {
          found.add(z.conjugate());
        }
        return;
      }
    }
  }

  // Of the model's numerator, (sum h[n] z^(L-1-n) + sum residue / (z - pole)) prod (z - pole).
  private Complex logarithmicSlope(Complex z) {
    Horner polynomial = Horner.of(head, z);
    Complex value = polynomial.value();
    Complex slope = polynomial.slope();
    Complex factors = Complex.ZERO;
    for (int k = 0; k < poles.size(); k++) {
      Complex inverse = z.subtract(poles.get(k)).reciprocal();
      Complex fraction = residues.get(k).multiply(inverse);
      value = value.add(fraction);
      slope = slope.subtract(fraction.multiply(inverse));
      factors = factors.add(inverse);
    }
    for (Complex zero : found) {
      factors = factors.subtract(z.subtract(zero).reciprocal());
    }
    return slope.divide(value).add(factors);
  }
}
