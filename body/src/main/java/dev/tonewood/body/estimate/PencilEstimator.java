package dev.tonewood.body.estimate;

import dev.tonewood.dsp.Mode;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The matrix pencil method of Hua and Sarkar: the matrix that shifts the {@link SignalSpace} by one
 * frame has the poles as its eigenvalues.
 */
public final class PencilEstimator implements ModeEstimator {

  @Override
  public List<Mode> measure(double[] response, double rateHz) {
    return Subbands.measure(
        response,
        rateHz,
        band -> SignalSpace.of(band).map(PencilEstimator::poles).orElse(List.of()));
  }

  private static List<Complex> poles(RealMatrix space) {
    int lastRow = space.getRowDimension() - 1;
    int lastColumn = space.getColumnDimension() - 1;
    RealMatrix later = space.getSubMatrix(0, lastRow - 1, 0, lastColumn);
    RealMatrix earlier = space.getSubMatrix(1, lastRow, 0, lastColumn);
    RealMatrix shift = new SingularValueDecomposition(earlier).getSolver().solve(later);
    try {
      EigenDecomposition eigen = new EigenDecomposition(shift);
      return IntStream.rangeClosed(0, lastColumn)
          .mapToObj(i -> new Complex(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)))
          .toList();
    } catch (MaxCountExceededException e) {
      // The QR iteration can stall. Without the weakest direction it is another problem.
      return poles(space.getSubMatrix(0, lastRow, 0, lastColumn - 1));
    }
  }
}
