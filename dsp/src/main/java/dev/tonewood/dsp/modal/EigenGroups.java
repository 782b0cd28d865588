package dev.tonewood.dsp.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Splits a real matrix's state space as finely as its conditioning allows. Where two eigenvectors
 * nearly coincide, their eigenvalues stay in one group (after Bavely and Stewart, 1979).
 */
final class EigenGroups {
  /** Eigenvalues this close, against the matrix, have no separate eigenvectors to find. */
  private static final double INDISTINCT = 1e-10;

  /** The error that rounding leaves in a group's dynamics, against the matrix. */
  private static final double ROUNDING = 1e-13;

  private final ComplexMatrix matrix;
  private final Schur schur;
  private final int size;
  private final double rounding;

  /** For each eigenvalue, the lowest index in its group. */
  private final int[] leader;

  /** For each eigenvalue, the one nearest to its conjugate. */
  private final int[] mirror;

  EigenGroups(ComplexMatrix matrix) {
    this.matrix = matrix;
    schur = Schur.of(matrix);
    size = matrix.rows;
    rounding = ROUNDING * matrix.norm();
    leader = IntStream.range(0, size).toArray();
    mirror = new int[size];
    Arrays.setAll(mirror, i -> nearest(schur.eigenvalue(i).conjugate(), j -> true));
    double indistinct = INDISTINCT * matrix.norm();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (distance(i, j) <= indistinct) {
          join(i, j);
        }
      }
    }
  }

  /** Real subspaces, one for each present group, however ill-conditioned. */
  List<Subspace> splitFully() {
    List<Subspace> real = new ArrayList<>();
    for (int group : leaders()) {
      real.addAll(realBlocks(group, Subspace.of(schur, members(group))));
    }
    return real;
  }

  /** Joins groups until no projection magnifies a state more than this, and splits there. */
  List<Subspace> split(double worstCondition) {
    for (int[] leaders = leaders(); leaders.length > 1; leaders = leaders()) {
      int worst = worstOver(worstCondition, leaders);
      if (worst < 0) {
        break;
      }
      int edge = edgeOf(leaders[worst]);
      join(edge, neighbour(edge));
    }
    return splitFully();
  }

  private int[] leaders() {
    return IntStream.range(0, size).filter(i -> leader[i] == i).toArray();
  }

  /** The group furthest over the limit, or within its own uncertainty of another; -1 for none. */
  private int worstOver(double limit, int[] leaders) {
    List<Subspace> spaces =
        Arrays.stream(leaders).mapToObj(i -> Subspace.of(schur, members(i))).toList();
    ComplexMatrix inverse =
        ComplexMatrix.sideBySide(spaces.stream().map(Subspace::basis).toList())
            .solve(ComplexMatrix.identity(size));
    int worst = -1;
    double highest = 1;
    int row = 0;
    for (int g = 0; g < spaces.size(); g++) {
      double condition = inverse.part(row, row + spaces.get(g).size(), 0, size).norm();
      int edge = edgeOf(leaders[g]);
      double excess = condition / Math.min(limit, distance(edge, neighbour(edge)) / rounding);
      if (!(excess <= highest)) {
        highest = excess;
        worst = g;
      }
      row += spaces.get(g).size();
    }
    return worst;
  }

  private List<Subspace> realBlocks(int group, Subspace space) {

    if (leader[mirror[group]] == group) {
      return space.onRealAxes(matrix).jordanBlocks(rounding);
    }
    if (space.poles().stream().mapToDouble(Complex::im).sum() < 0) {
      return List.of();
    }
    return space.jordanBlocks(rounding).stream().map(Subspace::withConjugate).toList();
  }

  /** The member that lies nearest to another group. */
  private int edgeOf(int group) {
    int edge = group;
    for (int i : members(group)) {
      edge = distance(i, neighbour(i)) < distance(edge, neighbour(edge)) ? i : edge;
    }
    return edge;
  }

  private int neighbour(int index) {
    return nearest(schur.eigenvalue(index), j -> leader[j] != leader[index]);
  }

  /** Joins two groups, and their mirror images likewise. */
  private void join(int a, int b) {
    int kept = Math.min(leader[a], leader[b]);
    int dropped = Math.max(leader[a], leader[b]);
    if (kept != dropped) {
      Arrays.setAll(leader, i -> leader[i] == dropped ? kept : leader[i]);
      join(mirror[a], mirror[b]);
    }
  }

  private int[] members(int group) {
    return IntStream.range(0, size).filter(i -> leader[i] == group).toArray();
  }

  private double distance(int i, int j) {
    return schur.eigenvalue(i).minus(schur.eigenvalue(j)).abs();
  }

  private int nearest(Complex target, IntPredicate allowed) {
    return IntStream.range(0, size)
        .filter(allowed)
        .boxed()
        .min(Comparator.comparingDouble(j -> schur.eigenvalue(j).minus(target).abs()))
        .orElseThrow();
  }
}
