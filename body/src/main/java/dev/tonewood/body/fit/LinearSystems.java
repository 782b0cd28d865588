package dev.tonewood.body.fit;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** Solves normal equations, even those that rounding has left just short of positive definite. */
public final class LinearSystems {
  private static final double FIRST_LOADING = 1e-14;
  private static final double LOADING_STEP = 100;

  private LinearSystems() {}

  /** The solution for one right-hand side. */
  public static double[] solve(double[][] symmetric, double[] right) {
    return solver(symmetric).solve(new ArrayRealVector(right, false)).toArray();
  }

  /** Cholesky's decomposition, with the diagonal raised by as little as makes it possible. */
  public static DecompositionSolver solver(double[][] symmetric) {
    for (double loading = FIRST_LOADING; ; loading *= LOADING_STEP) {
      Array2DRowRealMatrix loaded = new Array2DRowRealMatrix(symmetric);
      for (int i = 0; i < symmetric.length; i++) {
        loaded.addToEntry(i, i, loading * symmetric[i][i] + Float.MIN_NORMAL);
      }
      try {
        return new CholeskyDecomposition(loaded, Double.MAX_VALUE, 0).getSolver();
      } catch (NonPositiveDefiniteMatrixException e) {
        if (loading > 1) {
          throw e;
        }
      }
    }
  }

  /** The weights with which the given signals add up most nearly to the target. */
  public static double[] bestWeights(List<double[]> signals, double[] target) {
    return solve(
        gram(signals), signals.stream().mapToDouble(x -> Energy.inner(x, target)).toArray());
  }

  /** The inner product of every signal with every other. */
  public static double[][] gram(List<double[]> signals) {
    double[][] gram = new double[signals.size()][signals.size()];
    for (int i = 0; i < gram.length; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] = Energy.inner(signals.get(i), signals.get(j));
        gram[j][i] = gram[i][j];
      }
    }
    return gram;
  }
}
