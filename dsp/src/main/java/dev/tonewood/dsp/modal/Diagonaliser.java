package dev.tonewood.dsp.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Takes a state-space model to modal form, and proves the result by running both. */
final class Diagonaliser {
  /** The limits on conditioning that are tried in turn. Each leaves more poles together. */
  private static final double[] CONDITIONS = {1e5, 1e3, 30};

  private static final double GOOD_ERROR = 1e-10;
  private static final double WORST_ERROR = 1e-6;

  /** A coarser split must be this many times more accurate to be worth its slower update. */
  private static final double WORTHWHILE = 10;

  /** A path this much weaker than its input and output gains counts as absent. */
  private static final double ABSENT_PATH = 1e-6;

  private static final double STABILITY_SLACK = 1e-9;
  private static final int LONGEST_PROOF_FRAMES = 16_384;
  private static final double TIME_CONSTANTS_PROVED = 10;
  private static final int MOST_BALANCING_SWEEPS = 50;

  private final StateSpace system;
  private final double[][] a;
  private final double[][] b;
  private final double[][] c;

  Diagonaliser(StateSpace system) {
    this.system = system;
    a = system.a();
    b = system.b();
    c = system.c();
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_BALANCING_SWEEPS; sweep++) {
      changed = false;
      for (int i = 0; i < a.length; i++) {
        changed |= balance(i);
      }
    }
  }

  /** Osborne's balancing: rescales a state by a power of two, since units can differ wildly. */
  private boolean balance(int state) {
    double into = 0;
    double outOf = 0;
    for (int j = 0; j < a.length; j++) {
      into += j == state ? 0 : Math.abs(a[state][j]);
      outOf += j == state ? 0 : Math.abs(a[j][state]);
    }
    int shift = into == 0 || outOf == 0 ? 0 : (Math.getExponent(into / outOf) + 1) / 3;
    double factor = Math.scalb(1.0, shift);
    for (int j = 0; j < a.length; j++) {
      a[state][j] /= factor;
      a[j][state] *= factor;
    }
    Arrays.setAll(b[state], input -> b[state][input] / factor);
    for (double[] output : c) {
      output[state] *= factor;
    }
    return shift != 0;
  }

  ModalForm diagonalise() {
    EigenGroups groups = new EigenGroups(ComplexMatrix.of(a));
    ModalForm best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < CONDITIONS.length && least > GOOD_ERROR; i++) {
      List<Subspace> spaces = new ArrayList<>(groups.split(CONDITIONS[i]));
      if (spaces.stream().mapToInt(Subspace::size).sum() == a.length) {
        spaces.sort(Comparator.comparingDouble(s -> Math.abs(s.poles().get(0).angleRadians())));
        ModalForm form = formOn(spaces);
        double error = error(form);
        if (best == null || error < least / WORTHWHILE) {
          best = form;
          least = error;
        }
      }
    }
    if (best != null && outermost(best).abs() > 1 + STABILITY_SLACK) {
      throw new IllegalArgumentException("a is unstable: it has the pole " + outermost(best));
    }
    if (best == null || least > WORST_ERROR) {
      throw new IllegalArgumentException(
          "a is too ill-conditioned to diagonalise: the response would be off by a factor of "
              + least);
    }
    return best;
  }

  private ModalForm formOn(List<Subspace> spaces) {
    ComplexMatrix basis = ComplexMatrix.sideBySide(spaces.stream().map(Subspace::basis).toList());
    return new ModalForm(
        spaces.stream().map(s -> new ModalForm.Block(s.dynamics().realPart(), s.poles())).toList(),
        basis.solve(ComplexMatrix.of(b)).realPart(),
        ComplexMatrix.of(c).times(basis).realPart(),
        system.d());
  }

  private static Complex outermost(ModalForm form) {
    return form.blocks().stream()
        .flatMap(block -> block.poles().stream())
        .max(Comparator.comparingDouble(Complex::abs))
        .orElseThrow();
  }

  /** The worst relative error of any impulse response, leaving out the direct path. */
  private double error(ModalForm form) {
    double margin = Math.abs(1 - outermost(form).abs());
    int frames =
        4 * a.length + (int) Math.min(LONGEST_PROOF_FRAMES, TIME_CONSTANTS_PROVED / margin);
    double worst = 0;
    for (int input = 0; input < system.inputs(); input++) {
      ComplexMatrix expected = afterFirstFrame(system, input, frames);
      ComplexMatrix error = afterFirstFrame(form.toStateSpace(), input, frames).plus(-1, expected);
      double reach = ABSENT_PATH * ComplexMatrix.of(b).column(input).norm();
      for (int output = 0; output < c.length; output++) {
        double absent = reach * ComplexMatrix.of(new double[][] {c[output]}).norm();
        double scale = expected.column(output).norm() + absent + Double.MIN_NORMAL;
        worst = Math.max(worst, error.column(output).norm() / scale);
      }
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }

  private static ComplexMatrix afterFirstFrame(StateSpace model, int input, int frames) {
    ComplexMatrix response = ComplexMatrix.of(model.impulseResponse(input, frames));
    return response.part(0, response.rows, 1, frames).transposed();
  }
}
