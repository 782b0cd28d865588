package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.Horner;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.dsp.Mode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * The roots of a predictor, all at once, by the method of Aberth and Ehrlich. They crowd round the
 * unit circle, where deflation loses digits and Commons Math's QR iteration can fail to converge.
 */
final class Roots {
  private static final int MOST_SWEEPS = 200;
  private static final double CONVERGED = 1e-11;

  /** The search starts on a circle just inside the roots, turned off the real axis. */
  private static final double START_RADIUS = 0.95;

  private static final double START_TURN = 0.3;

  private Roots() {}

  /** The poles of the predictor {@code x[n] = weights[0] x[n-1] + weights[1] x[n-2] + ...}. */
  static List<Complex> ofPredictor(double[] weights) {
    int order = weights.length;
    double[] polynomial = new double[order + 1];
    Arrays.setAll(polynomial, i -> i == 0 ? 1 : -weights[i - 1]);
    Complex[] roots = new Complex[order];
    Arrays.setAll(
        roots,
        k -> ComplexUtils.polar2Complex(START_RADIUS, 2 * Math.PI * (k + START_TURN) / order));
    BitSet found = new BitSet();
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      for (int k = found.nextClearBit(0); k < order; k = found.nextClearBit(k + 1)) {
        Complex step = step(polynomial, roots, k);
        roots[k] = step.isNaN() ? roots[k] : roots[k].subtract(step);
        found.set(k, step.isNaN() || step.abs() < CONVERGED);
      }
    }
    return List.of(roots);
  }

  // Newton's step on the polynomial divided by all the other roots' factors.
  private static Complex step(double[] polynomial, Complex[] roots, int index) {
    Horner at = Horner.of(polynomial, roots[index]);
    double re = 0;
    double im = 0;
    for (int j = 0; j < roots.length; j++) {
      if (j != index) {
        double x = roots[index].getReal() - roots[j].getReal();
        double y = roots[index].getImaginary() - roots[j].getImaginary();
        re += x / (x * x + y * y);
        im -= y / (x * x + y * y);
      }
    }
    return at.value().divide(at.slope().subtract(at.value().multiply(new Complex(re, im))));
  }

  /** The mode of a pole in the upper half of the unit disc. */
  static Optional<Mode> toMode(Complex pole, double rateHz) {
    if (!(pole.getImaginary() > 0 && pole.abs() < 1)) {
      return Optional.empty();
    }
    return Optional.of(new Pole(-Math.log(pole.abs()), pole.getArgument()).toMode(rateHz));
  }
}
