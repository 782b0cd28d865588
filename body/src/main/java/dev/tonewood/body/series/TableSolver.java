package dev.tonewood.body.series;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.LinearSystems;
import dev.tonewood.body.fit.TailFit;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The table of a given length that leaves the least error after given resonators.
 *
 * <p>That is a Toeplitz system as large as the table, but it has a small form. What a table of L
 * frames can play is any head of L frames followed by the modes, provided that the whole has the
 * resonators' zeros. Those are two linear conditions a mode: the head, less the modes continued
 * backwards, must be orthogonal to the zeros' sinusoids run backwards from frame L. So the best
 * head is the response plus a few {@link KautzBasis} functions, and the table is that head,
 * inverse-filtered.
 */
final class TableSolver {
  /** Lets the conditions be solved where a very short table cannot tell the functions apart. */
  private static final double LOADING = 1e-13;

  private TableSolver() {}

  /**
   * The table, rounded to the 32-bit floats in which it is stored.
   *
   * @param fit the resonators' poles, fitted from the table's end on
   */
  static double[] solve(TailFit fit, double[] head, SeriesResonators resonators, int reachFrames) {
    double[] reversed = new double[Math.min(head.length, reachFrames)];
    Arrays.setAll(reversed, m -> head[head.length - 1 - m]);
    KautzBasis basis = new KautzBasis(resonators, reversed.length);
    double[] multipliers = multipliers(fit, basis, reversed);
    double[] best = head.clone();
    for (int j = 0; j < multipliers.length; j++) {
      double[] function = basis.functions().get(j);
      for (int m = 0; m < function.length; m++) {
        best[best.length - 1 - m] += multipliers[j] * function[m];
      }
    }
    return Arrays.stream(resonators.inverseFilter(best)).map(x -> (float) x).toArray();
  }

  // The conditions' shortfall is shared between the head and the modes' gains, by what each costs.
  private static double[] multipliers(TailFit fit, KautzBasis basis, double[] reversedHead) {
    RealMatrix backward = new Array2DRowRealMatrix(basis.backwardProducts(fit.poles()), false);
    double[] shortfall = backward.operate(fit.gains());
    RealMatrix gainEase =
        backward.multiply(LinearSystems.solver(fit.curvature()).solve(backward.transpose()));
    double[][] ease = LinearSystems.gram(basis.functions());
    for (int i = 0; i < ease.length; i++) {
      shortfall[i] -= Energy.inner(basis.functions().get(i), reversedHead);
      ease[i][i] += LOADING;
      for (int j = 0; j < ease.length; j++) {
        ease[i][j] += gainEase.getEntry(i, j);
      }
    }
    return LinearSystems.solve(ease, shortfall);
  }
}
