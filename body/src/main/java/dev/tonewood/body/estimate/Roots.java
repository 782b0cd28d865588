package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.Pole;
import dev.tonewood.dsp.Mode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** From polynomials and matrices to the modes that they stand for. */
final class Roots {
  private Roots() {}

  /** The poles of the predictor {@code x[n] = weights[0] x[n-1] + weights[1] x[n-2] + ...}. */
  static List<Complex> ofPredictor(double[] weights) {
    double[][] companion = new double[weights.length][weights.length];
    companion[0] = weights;
    for (int row = 1; row < weights.length; row++) {
      companion[row][row - 1] = 1;
    }
    return eigenvalues(new Array2DRowRealMatrix(companion, false));
  }

  /** A matrix's eigenvalues; none where the iteration fails, which costs one band its estimates. */
  static List<Complex> eigenvalues(RealMatrix matrix) {
    try {
      EigenDecomposition decomposition = new EigenDecomposition(matrix);
      double[] re = decomposition.getRealEigenvalues();
      double[] im = decomposition.getImagEigenvalues();
      return IntStream.range(0, re.length).mapToObj(i -> new Complex(re[i], im[i])).toList();
    } catch (MaxCountExceededException | MathArithmeticException e) {
      return List.of();
    }
  }

  /** The mode of a pole in the upper half of the unit disc. */
  static Optional<Mode> toMode(Complex pole, double rateHz) {
    if (!(pole.getImaginary() > 0 && pole.abs() < 1)) {
      return Optional.empty();
    }
    return Optional.of(new Pole(-Math.log(pole.abs()), pole.getArgument()).toMode(rateHz));
  }
}
