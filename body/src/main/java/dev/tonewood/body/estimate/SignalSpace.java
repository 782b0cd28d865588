package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.LinearSystems;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Parts a band's modes from its noise, by the singular values of its Hankel matrix. */
final class SignalSpace {
  /** The longest delay, for each band of 400 Hz. */
  private static final int DELAYS = 96;

  /** Noise fills over half of the directions, so its level is read just short of the middle. */
  private static final double FLOOR_PLACE = 0.45;

  private static final double ABOVE_FLOOR = 2;
  private static final double LEAST_SHARE = 1e-10;

  private SignalSpace() {}

  /** Orthonormal columns that span the modes. Row d stands for a delay of d frames. */
  static Optional<RealMatrix> of(double[] band) {
    int delays = Math.min(DELAYS, band.length / 3);
    SingularValueDecomposition svd =
        new SingularValueDecomposition(
            new Array2DRowRealMatrix(LinearSystems.gram(Subbands.delayed(band, delays)), false));
    double[] powers = svd.getSingularValues();
    double floor =
        Math.max(ABOVE_FLOOR * powers[(int) (FLOOR_PLACE * delays)], LEAST_SHARE * powers[0]);
    int rank = (int) Arrays.stream(powers).filter(power -> power > floor).count();
    return rank < 2
        ? Optional.empty()
        : Optional.of(svd.getV().getSubMatrix(0, delays, 0, rank - 1));
  }
}
