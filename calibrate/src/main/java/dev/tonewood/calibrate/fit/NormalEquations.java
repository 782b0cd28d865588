package dev.tonewood.calibrate.fit;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/** Weighted linear least squares for a step of the unknowns, gathered one error at a time. */
final class NormalEquations {
  private static final double HELD = 1e9;

  private final double[][] curvature;
  private final double[] downhill;

  NormalEquations(int unknowns) {
    curvature = new double[unknowns][unknowns];
    downhill = new double[unknowns];
  }

  /** Adds an error that a step changes by the given term. */
  void add(WeightedSum slope, double error, double weight) {
    int[] indices = slope.indices();
    double[] factors = slope.factors();
    for (int i = 0; i < indices.length; i++) {
      double scaled = weight * factors[i];
      downhill[indices[i]] -= scaled * error;
      for (int j = 0; scaled != 0 && j < indices.length; j++) {
        curvature[indices[i]][indices[j]] += scaled * factors[j];
      }
    }
  }

  /** Keeps an unknown where it is. */
  void hold(int index) {
    curvature[index][index] += HELD;
  }

  /** Whether the errors would have an unknown rise, given 1, or fall, given -1. */
  boolean pushes(int index, int direction) {
    return downhill[index] * direction > 0;
  }

  /** The unknowns after the best step, shortened by Levenberg's damping. */
  double[] step(double[] unknowns, double damping) {
    Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(curvature);
    for (int i = 0; i < downhill.length; i++) {
      matrix.addToEntry(i, i, damping);
      for (int j = 0; j < i; j++) {
        matrix.setEntry(j, i, curvature[i][j]);
      }
    }
    return new CholeskyDecomposition(matrix)
        .getSolver()
        .solve(new ArrayRealVector(downhill))
        .add(new ArrayRealVector(unknowns))
        .toArray();
  }
}
