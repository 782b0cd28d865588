package dev.tonewood.dsp.modal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
    double[][] given = system.a();
    int[] order = downstreamFirst(given);
    a = Arrays.stream(order).mapToObj(i -> pick(given[i], order)).toArray(double[][]::new);
    double[][] inputs = system.b();
    b = Arrays.stream(order).mapToObj(i -> inputs[i]).toArray(double[][]::new);
    c = Arrays.stream(system.c()).map(row -> pick(row, order)).toArray(double[][]::new);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_BALANCING_SWEEPS; sweep++) {
      changed = false;
      for (int i = 0; i < a.length; i++) {
        changed |= balance(i);
      }
    }
  }

  /**
   * The order of states that makes a cascade block-triangular, so that each part's poles are found
   * from that part alone. Warshall's algorithm finds what feeds what.
   */
  private static int[] downstreamFirst(double[][] a) {
    BitSet[] sources = new BitSet[a.length];
    for (int i = 0; i < a.length; i++) {
      sources[i] = new BitSet();
      for (int j = 0; j < a.length; j++) {
        sources[i].set(j, i == j || a[i][j] != 0);
      }
    }
    for (int k = 0; k < a.length; k++) {
      for (BitSet feeding : sources) {
        if (feeding.get(k)) {
          feeding.or(sources[k]);
        }
      }
    }
    List<BitSet> parts = Arrays.asList(sources);
    return IntStream.range(0, a.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(i -> -sources[i].cardinality())
                .thenComparingInt(i -> parts.indexOf(sources[i])))
        .mapToInt(i -> i)
        .toArray();
  }

  private static double[] pick(double[] row, int[] order) {
    return Arrays.stream(order).mapToDouble(j -> row[j]).toArray();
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

  private record Attempt(ModalForm form, double error) {}

  ModalForm diagonalise() {
    EigenGroups groups = new EigenGroups(ComplexMatrix.of(a));
    List<Subspace> finest = groups.splitFully();
    Attempt best = null;
    for (int i = 0; i < CONDITIONS.length && (best == null || best.error > GOOD_ERROR); i++) {
      Attempt next = attempt(groups.split(CONDITIONS[i]));
      if (next != null && (best == null || next.error < best.error / WORTHWHILE)) {
        best = next;
      }
    }
    // A cascade's eigenvectors are nearly parallel, and yet they often do no harm.
    if (best == null || best.form.blocks().stream().anyMatch(Diagonaliser::isUnresolved)) {
      Attempt next = attempt(finest);
      if (best == null
          || (next != null && next.error < Math.max(GOOD_ERROR, WORTHWHILE * best.error))) {
        best = next;
      }
    }
    if (best == null) {
      throw new IllegalArgumentException("a is too ill-conditioned to pair its complex poles");
    }
    return proved(best);
  }

  private static ModalForm proved(Attempt attempt) {
    Complex outermost = outermost(attempt.form);
    boolean unstable = outermost.abs() > 1 + STABILITY_SLACK;
    if (unstable && (attempt.error <= WORST_ERROR || Double.isInfinite(attempt.error))) {
      throw new IllegalArgumentException("a is unstable: it has the pole " + outermost);
    }
    if (attempt.error > WORST_ERROR) {
      throw new IllegalArgumentException(
          "a is too ill-conditioned to diagonalise: the relative error would be " + attempt.error);
    }
    return attempt.form;
  }

  /** Whether a block is neither a mode nor a Jordan block. */
  private static boolean isUnresolved(ModalForm.Block block) {
    Complex first = block.poles().get(0);
    return block.poles().stream().anyMatch(p -> !p.equals(first) && !p.equals(first.conjugate()));
  }

  private @Nullable Attempt attempt(List<Subspace> spaces) {
    if (spaces.stream().mapToInt(Subspace::size).sum() != a.length) {
      return null;
    }
    Comparator<Subspace> byFrequency =
        Comparator.comparingDouble(space -> Math.abs(space.poles().get(0).angleRadians()));
    ModalForm form = formOn(spaces.stream().sorted(byFrequency).toList());
    return new Attempt(form, error(form));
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
