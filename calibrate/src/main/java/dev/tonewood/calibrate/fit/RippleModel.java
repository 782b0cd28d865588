package dev.tonewood.calibrate.fit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Splits partials' levels, as a Gaussian process, into a gain for each key, a slope that the key's
 * voicing can take, a ripple over frequency that all keys share, and each partial's own accident.
 * How much is shared is decided by the levels' likelihood: little where a player plucked each note
 * in another place, and nearly all where one body is the only cause.
 */
final class RippleModel {
  /** Deviations against that of the ripple and the accidents together. They are round figures. */
  private static final double KEY_GAIN = 2.5;

  private static final double KEY_SLOPE = 0.5;
  private static final double SLOPE_OCTAVES = 1;
  private static final double[] SHARES_TRIED = {0.3, 0.5, 0.75, 0.95};

  /**
   * One partial of one key.
   *
   * @param place how many of the dense modes' bandwidths lie under it
   */
  record Site(int key, int partial, double hz, double place) {}

  private final List<Site> sites;
  private final double share;
  private final double[] weights;
  private final double logLikelihood;

  private RippleModel(List<Site> sites, double[] levelsDb, double share) {
    this.sites = sites;
    this.share = share;
    CholeskyDecomposition cholesky = new CholeskyDecomposition(covariance());
    RealVector levels = new ArrayRealVector(levelsDb);
    RealVector solved = cholesky.getSolver().solve(levels);
    weights = solved.toArray();
    // The overall variance is at its own best value.
    double sum = -sites.size() * Math.log(levels.dotProduct(solved) + Double.MIN_NORMAL) / 2;
    RealMatrix root = cholesky.getLT();
    for (int i = 0; i < sites.size(); i++) {
      sum -= Math.log(root.getEntry(i, i));
    }
    logLikelihood = sum;
  }

  /** The likeliest split of one level for each site. */
  static RippleModel of(List<Site> sites, double[] levelsDb) {
    return DoubleStream.of(SHARES_TRIED)
        .parallel()
        .mapToObj(share -> new RippleModel(sites, levelsDb, share))
        .max(Comparator.comparingDouble(model -> model.logLikelihood))
        .orElseThrow();
  }

  /** The shared ripple that is to be expected at a site. */
  double rippleDb(Site at) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * shared(at, sites.get(i));
    }
    return sum;
  }

  private RealMatrix covariance() {
    double[][] covariance = new double[sites.size()][sites.size()];
    for (int i = 0; i < covariance.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = shared(sites.get(i), sites.get(j)) + ofKey(sites.get(i), sites.get(j));
        covariance[j][i] = covariance[i][j];
      }
      covariance[i][i] += 1 - share;
    }
    return new Array2DRowRealMatrix(covariance, false);
  }

  // The levels of a decaying noise at two frequencies are alike within about a bandwidth.
  private double shared(Site one, Site other) {
    double apart = one.place - other.place;
    return share / (1 + 2 * apart * apart);
  }

  private static double ofKey(Site one, Site other) {
    if (one.key != other.key) {
      return 0;
    }
    double apart = Math.log(one.hz / other.hz) / Math.log(2) / SLOPE_OCTAVES;
    return KEY_GAIN * KEY_GAIN + KEY_SLOPE * KEY_SLOPE * Math.exp(-apart * apart / 2);
  }
}
