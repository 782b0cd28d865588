package dev.tonewood.dsp.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A part of the state space that the system never leaves.
 *
 * @param basis its axes, as columns
 * @param dynamics the state matrix along those axes
 * @param poles the eigenvalues of the dynamics
 */
record Subspace(ComplexMatrix basis, ComplexMatrix dynamics, List<Complex> poles) {

  /** The subspace of some eigenvalues, on orthonormal axes. */
  static Subspace of(Schur schur, int[] indices) {
    Schur moved = schur.leading(indices);
    int size = indices.length;
    return new Subspace(
        moved.basis.part(0, moved.basis.rows, 0, size),
        moved.triangle.part(0, size, 0, size),
        Arrays.stream(indices).mapToObj(schur::eigenvalue).toList());
  }

  int size() {
    return basis.columns;
  }

  /** A subspace that is its own conjugate on real axes, found by pivoted Gram-Schmidt. */
  Subspace onRealAxes(ComplexMatrix stateMatrix) {
    ComplexMatrix rest =
        ComplexMatrix.sideBySide(
            List.of(ComplexMatrix.of(basis.realPart()), ComplexMatrix.of(basis.imaginaryPart())));
    List<ComplexMatrix> axes = new ArrayList<>();
    while (axes.size() < size()) {
      ComplexMatrix longest = rest.column(longestColumn(rest));
      ComplexMatrix axis = longest.times(1 / longest.norm());
      axes.add(axis);
      rest = rest.plus(-1, axis.times(axis.transposed().times(rest)));
    }
    ComplexMatrix real = ComplexMatrix.sideBySide(axes);
    return new Subspace(real, real.transposed().times(stateMatrix).times(real), poles);
  }

  /**
   * One Jordan block for each chain of generalised eigenvectors, if all the poles are one to within
   * the rounding. Otherwise they are merely close, and stay together as they are.
   */
  List<Subspace> jordanBlocks(double rounding) {
    Complex pole = Complex.ZERO;
    for (int i = 0; i < size(); i++) {
      pole = pole.plus(dynamics.get(i, i).times(1.0 / size()));
    }
    ComplexMatrix nilpotent = dynamics.shifted(pole.times(-1));
    ComplexMatrix rest = ComplexMatrix.identity(size());
    List<Subspace> blocks = new ArrayList<>();
    for (int left = size(); left > 0; ) {
      List<ComplexMatrix> powers = new ArrayList<>(List.of(rest));
      ComplexMatrix next = nilpotent.times(rest);
      while (next.norm() > rounding * powers.get(0).norm()) {
        if (powers.size() == left) {
          return List.of(this);
        }
        powers.add(0, next);
        next = nilpotent.times(next);
      }
      // The longest chain is a column of the falling powers. A row of them gives the chain of the
      // transpose, and what is at right angles to that holds the remaining chains.
      int column = longestColumn(powers.get(0));
      int row = longestColumn(powers.get(0).column(column).transposed());
      ComplexMatrix chain =
          ComplexMatrix.sideBySide(powers.stream().map(p -> p.column(column)).toList());
      ComplexMatrix dual =
          ComplexMatrix.sideBySide(powers.stream().map(p -> p.transposed().column(row)).toList())
              .transposed();
      rest = rest.plus(-1, chain.times(dual.times(chain).solve(dual)));
      blocks.add(jordanBlock(basis.times(chain), pole));
      left -= chain.columns;
    }
    return blocks;
  }

  private static Subspace jordanBlock(ComplexMatrix chain, Complex pole) {
    ComplexMatrix block = new ComplexMatrix(chain.columns, chain.columns).shifted(pole);
    for (int i = 1; i < chain.columns; i++) {
      block.set(i - 1, i, Complex.ONE);
    }
    return new Subspace(chain, block, Collections.nCopies(chain.columns, pole));
  }

  /** This and its conjugate as one real subspace, in which each complex entry is a rotation. */
  Subspace withConjugate() {
    ComplexMatrix realBasis = new ComplexMatrix(basis.rows, 2 * size());
    ComplexMatrix realDynamics = new ComplexMatrix(2 * size(), 2 * size());
    List<Complex> pairs = new ArrayList<>();
    for (int j = 0; j < size(); j++) {
      for (int i = 0; i < basis.rows; i++) {
        realBasis.set(i, 2 * j, Complex.real(basis.get(i, j).re()));
        realBasis.set(i, 2 * j + 1, Complex.real(-basis.get(i, j).im()));
      }
      for (int i = 0; i < size(); i++) {
        Complex entry = dynamics.get(i, j);
        realDynamics.set(2 * i, 2 * j, Complex.real(entry.re()));
        realDynamics.set(2 * i, 2 * j + 1, Complex.real(-entry.im()));
        realDynamics.set(2 * i + 1, 2 * j, Complex.real(entry.im()));
        realDynamics.set(2 * i + 1, 2 * j + 1, Complex.real(entry.re()));
      }
      pairs.addAll(List.of(poles.get(j), poles.get(j).conjugate()));
    }
    return new Subspace(realBasis, realDynamics, pairs);
  }

  private static int longestColumn(ComplexMatrix matrix) {
    return IntStream.range(0, matrix.columns)
        .boxed()
        .max(Comparator.comparingDouble(j -> matrix.column(j).norm()))
        .orElseThrow();
  }
}
