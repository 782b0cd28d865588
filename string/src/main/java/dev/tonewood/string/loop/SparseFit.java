package dev.tonewood.string.loop;

/**
 * Least squares with few unknowns in use, and none negative: the active-set method of Lawson and
 * Hanson, "Solving Least Squares Problems" (1974), then backward elimination. It is run for every
 * note that a piece plays, before the JVM is warm, so it works on the small normal equations and
 * loads no library.
 */
final class SparseFit {
  /** Keeps nearly equal columns apart, as a share of their energy. */
  private static final double RIDGE = 1e-9;

  /** A column that would take away less than this share of {@code leastGain} is not brought in. */
  private static final double WORTH_TRYING = 1e-3;

  private final double[][] columns;
  private final double[][] gram;
  private final double[] energies;
  private final double[] projections;
  private final int[] active;
  private int size;
  private double[] solution;

  /** By how much the squared error would rise without each active column. */
  private final double[] worth;

  private SparseFit(double[][] columns, double[] target) {
    int n = columns.length;
    this.columns = columns;
    gram = new double[n][0];
    energies = new double[n];
    projections = new double[n];
    active = new int[n];
    solution = new double[n];
    worth = new double[n];
    for (int j = 0; j < n; j++) {
      energies[j] = dot(columns[j], columns[j]);
      projections[j] = dot(columns[j], target);
    }
  }

  /**
   * The weight of each column in the sum that comes nearest the target.
   *
   * @param most how many columns it may use besides the first, which is free
   * @param leastGain the squared error that each of those must take away
   */
  static double[] solve(double[][] columns, double[] target, int most, double leastGain) {
    SparseFit fit = new SparseFit(columns, target);
    for (int round = 0; round < 2 * columns.length && fit.grow(WORTH_TRYING * leastGain); round++) {
      fit.settle();
    }
    while (fit.prune(most, leastGain)) {
      fit.settle();
    }
    return fit.solution;
  }

  private boolean grow(double leastGain) {
    int best = -1;
    double bestGain = size == 0 ? 0 : leastGain;
    for (int j = 0; j < columns.length; j++) {
      double slope = projections[j];
      for (int a = 0; a < size; a++) {
        slope -= gram[active[a]][j] * solution[active[a]];
      }
      if (solution[j] == 0 && slope > 0 && slope * slope > bestGain * energies[j]) {
        best = j;
        bestGain = slope * slope / energies[j];
      }
    }
    if (best < 0) {
      return false;
    }
    if (gram[best].length == 0) {
      gram[best] = new double[columns.length];
      for (int j = 0; j < columns.length; j++) {
        gram[best][j] = dot(columns[best], columns[j]);
      }
      gram[best][best] *= 1 + RIDGE;
    }
    active[size++] = best;
    return true;
  }

  private boolean prune(int most, double leastGain) {
    int least = -1;
    for (int a = 0; a < size; a++) {
      if (active[a] != 0 && (least < 0 || worth[a] < worth[least])) {
        least = a;
      }
    }
    int counted = solution[0] > 0 ? size - 1 : size;
    if (size < 2 || (counted <= most && worth[least] >= leastGain)) {
      return false;
    }
    drop(least);
    return true;
  }

  /** Moves towards the best weights for the active columns, dropping each that reaches zero. */
  private void settle() {
    int blocking;
    do {
      double[] free = solveActive();
      double step = 1;
      blocking = -1;
      for (int a = 0; a < size; a++) {
        double now = solution[active[a]];
        if (free[a] < 0 && now < step * (now - free[a])) {
          step = now / (now - free[a]);
          blocking = a;
        }
      }
      for (int a = 0; a < size; a++) {
        solution[active[a]] += step * (free[a] - solution[active[a]]);
      }
      if (blocking >= 0) {
        drop(blocking);
      }
    } while (blocking >= 0);
  }

  private void drop(int place) {
    solution[active[place]] = 0;
    active[place] = active[--size];
  }

  /** Inverts the active part of the Gram matrix in place, by Gauss-Jordan elimination. */
  private double[] solveActive() {
    double[][] inverse = new double[size][size];
    double[] right = new double[size];
    for (int a = 0; a < size; a++) {
      right[a] = projections[active[a]];
      for (int b = 0; b < size; b++) {
        inverse[a][b] = gram[active[a]][active[b]];
      }
    }
    for (int pivot = 0; pivot < size; pivot++) {
      eliminate(inverse, pivot);
    }
    double[] free = new double[size];
    for (int a = 0; a < size; a++) {
      free[a] = dot(inverse[a], right);
      worth[a] = free[a] * free[a] / inverse[a][a];
    }
    return free;
  }

  private static void eliminate(double[][] matrix, int pivot) {
    double[] pivotRow = matrix[pivot];
    double reciprocal = 1 / pivotRow[pivot];
    pivotRow[pivot] = 1;
    for (int b = 0; b < pivotRow.length; b++) {
      pivotRow[b] *= reciprocal;
    }
    for (int a = 0; a < matrix.length; a++) {
      if (a != pivot) {
        double[] row = matrix[a];
        double factor = row[pivot];
        row[pivot] = 0;
        for (int b = 0; b < row.length; b++) {
          row[b] -= factor * pivotRow[b];
        }
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
