package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.LinearSystems;
import dev.tonewood.dsp.Mode;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The matrix pencil method of Hua and Sarkar. The leading singular vectors of the signal's Hankel
 * matrix span its modes, and the matrix that shifts them by one frame has the poles as eigenvalues.
 */
public final class PencilEstimator implements ModeEstimator {
  /** The width of the Hankel matrix, for each band of 400 Hz. */
  private static final int PENCIL = 96;

  /** Noise fills the band's half of the directions, so the floor is read in their middle. */
  private static final double FLOOR_PLACE = 0.45;

  private static final double ABOVE_FLOOR = 3;
  private static final double LEAST_SHARE = 1e-10;

  @Override
  public List<Mode> measure(double[] response, double rateHz) {
    return Subbands.measure(response, rateHz, PencilEstimator::poles);
  }

  private static List<Complex> poles(double[] band) {
    int width = Math.min(PENCIL, band.length / 3);
    SingularValueDecomposition svd =
        new SingularValueDecomposition(
            new Array2DRowRealMatrix(LinearSystems.gram(Subbands.delayed(band, width)), false));
    double[] powers = svd.getSingularValues();
    double floor =
        Math.max(ABOVE_FLOOR * powers[(int) (FLOOR_PLACE * width)], LEAST_SHARE * powers[0]);
    int rank = (int) Arrays.stream(powers).filter(power -> power > floor).count();
    if (rank < 2) {
      return List.of();
    }
    RealMatrix later = svd.getV().getSubMatrix(0, width - 1, 0, rank - 1);
    RealMatrix earlier = svd.getV().getSubMatrix(1, width, 0, rank - 1);
    return Roots.eigenvalues(new SingularValueDecomposition(earlier).getSolver().solve(later));
  }
}
