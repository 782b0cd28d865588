package dev.tonewood.dsp.modal;

/**
 * A matrix as Q T Q*, with Q unitary and T upper triangular, by Givens rotations and the QR
 * iteration with Wilkinson's shift (Golub and Van Loan, Matrix Computations). Unlike a set of
 * eigenvectors, this form exists and is accurate for a defective matrix.
 */
final class Schur {
  private static final int MOST_SWEEPS = 200;

  /** Every so often the shift is disturbed, since a symmetric matrix can hold it in a cycle. */
  private static final int SWEEPS_BEFORE_A_NUDGE = 10;

  private static final Complex NUDGE = new Complex(0.75, 0.4);

  final ComplexMatrix triangle;
  final ComplexMatrix basis;
  private final int size;

  private Schur(ComplexMatrix triangle, ComplexMatrix basis) {
    this.triangle = triangle.copy();
    this.basis = basis.copy();
    size = triangle.rows;
  }

  static Schur of(ComplexMatrix matrix) {
    Schur schur = new Schur(matrix, ComplexMatrix.identity(matrix.rows));
    for (int column = 0; column < matrix.rows - 2; column++) {
      for (int row = matrix.rows - 1; row > column + 1; row--) {
        schur.eliminate(row, column);
      }
    }
    double negligible = Math.ulp(matrix.norm()) / matrix.rows;
    for (int last = matrix.rows - 1; last > 0; last--) {
      schur.isolate(last, negligible);
    }
    return schur;
  }

  Complex eigenvalue(int index) {
    return triangle.get(index, index);
  }

  /** The form with these eigenvalues, in rising order of index, moved to the front. */
  Schur leading(int[] indices) {
    Schur moved = new Schur(triangle, basis);
    for (int place = 0; place < indices.length; place++) {
      for (int k = indices[place] - 1; k >= place; k--) {
        Complex upper = moved.eigenvalue(k);
        Complex lower = moved.eigenvalue(k + 1);
        moved.rotate(k, moved.triangle.get(k, k + 1), lower.minus(upper));
        moved.triangle.set(k, k, lower);
        moved.triangle.set(k + 1, k + 1, upper);
        moved.triangle.set(k + 1, k, Complex.ZERO);
      }
    }
    return moved;
  }

  private void isolate(int last, double negligible) {
    for (int sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
      int first = last;
      while (first > 0 && triangle.get(first, first - 1).abs() > negligible) {
        first--;
      }
      if (first > 0) {
        triangle.set(first, first - 1, Complex.ZERO);
      }
      if (first == last) {
        return;
      }
      Complex shift = shift(last);
      if (sweep % SWEEPS_BEFORE_A_NUDGE == 0) {
        shift = shift.plus(NUDGE.times(triangle.get(last, last - 1).abs()));
      }
      rotate(first, eigenvalue(first).minus(shift), triangle.get(first + 1, first));
      for (int row = first + 2; row <= last; row++) {
        eliminate(row, row - 2);
      }
    }
    throw new IllegalArgumentException("the pole near " + eigenvalue(last) + " did not converge");
  }

  /** The eigenvalue of the last two rows that is nearer to their last entry. */
  private Complex shift(int last) {
    Complex half = eigenvalue(last - 1).minus(eigenvalue(last)).times(0.5);
    Complex product = triangle.get(last - 1, last).times(triangle.get(last, last - 1));
    Complex root = half.times(half).plus(product).sqrt();
    boolean minus = half.minus(root).abs() < half.plus(root).abs();
    return eigenvalue(last).plus(minus ? half.minus(root) : half.plus(root));
  }

  private void eliminate(int row, int column) {
    rotate(row - 1, triangle.get(row - 1, column), triangle.get(row, column));
    triangle.set(row, column, Complex.ZERO);
  }

  /** Turns axes k and k + 1 so that the first lies along (x, y). */
  private void rotate(int k, Complex x, Complex y) {
    if (y.abs() == 0) {
      return;
    }
    double scale = 1 / Math.hypot(x.abs(), y.abs());
    Complex c = x.times(scale);
    Complex s = y.times(scale);
    for (int j = 0; j < size; j++) {
      Complex upper = triangle.get(k, j);
      Complex lower = triangle.get(k + 1, j);
      triangle.set(k, j, c.conjugate().times(upper).plus(s.conjugate().times(lower)));
      triangle.set(k + 1, j, c.times(lower).minus(s.times(upper)));
    }
    rotateColumns(triangle, k, c, s);
    rotateColumns(basis, k, c, s);
  }

  private static void rotateColumns(ComplexMatrix matrix, int k, Complex c, Complex s) {
    for (int i = 0; i < matrix.rows; i++) {
      Complex left = matrix.get(i, k);
      Complex right = matrix.get(i, k + 1);
      matrix.set(i, k, left.times(c).plus(right.times(s)));
      matrix.set(i, k + 1, right.times(c.conjugate()).minus(left.times(s.conjugate())));
    }
  }
}
