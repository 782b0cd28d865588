package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.signal.Blocks;
import java.util.Arrays;
import java.util.Objects;

/**
 * A digital linear system with any number of inputs and outputs: {@code x[n+1] = A x[n] + B u[n]},
 * {@code y[n] = C x[n] + D u[n]}. Matrices are arrays of rows, and are copied in and out.
 */
public final class StateSpace {
  private final double[][] a;
  private final double[][] b;
  private final double[][] c;
  private final double[][] d;

  /** Refuses matrices that are not finite, or whose shapes do not agree. */
  public StateSpace(double[][] a, double[][] b, double[][] c, double[][] d) {
    this.a = checked("a", a, a.length, a.length);
    this.b = checked("b", b, a.length, b.length == 0 ? 0 : b[0].length);
    this.c = checked("c", c, c.length, a.length);
    this.d = checked("d", d, c.length, b[0].length);
  }

  /**
   * The analog system {@code x' = A x + B u}, {@code y = C x} by impulse invariance: the digital
   * impulse response is the analog one, sampled and divided by the rate.
   */
  public static StateSpace sampled(double[][] a, double[][] b, double[][] c, double sampleRateHz) {
    double period = 1 / Require.positive("sampleRateHz", sampleRateHz);
    ComplexMatrix rates = ComplexMatrix.of(checked("a", a, a.length, a.length));
    ComplexMatrix kick =
        ComplexMatrix.of(checked("b", b, a.length, b.length == 0 ? 0 : b[0].length)).times(period);
    ComplexMatrix heard = ComplexMatrix.of(checked("c", c, c.length, a.length));
    ComplexMatrix step = rates.times(period).expm1().shifted(Complex.ONE);
    return new StateSpace(
        step.realPart(), step.times(kick).realPart(), c, heard.times(kick).realPart());
  }

  /** A copy of a matrix that has this shape and is finite. */
  static double[][] checked(String name, double[][] matrix, int rows, int columns) {
    Require.length(name, matrix.length, rows);
    if (rows == 0 || columns == 0) {
      throw new IllegalArgumentException(name + " is empty: " + rows + " by " + columns);
    }
    for (int i = 0; i < rows; i++) {
      String row = name + "[" + i + "]";
      Require.length(row, Require.finite(row, matrix[i]).length, columns);
    }
    return copy(matrix);
  }

  static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  /** The state matrix. */
  public double[][] a() {
    return copy(a);
  }

  /** The gains from the inputs to the states. */
  public double[][] b() {
    return copy(b);
  }

  /** The gains from the states to the outputs. */
  public double[][] c() {
    return copy(c);
  }

  /** The gains straight from the inputs to the outputs. */
  public double[][] d() {
    return copy(d);
  }

  /** The number of inputs. */
  public int inputs() {
    return b[0].length;
  }

  /** The number of outputs. */
  public int outputs() {
    return c.length;
  }

  /**
   * The same system in real modal form. Poles on the unit circle are allowed. The two systems'
   * impulse responses are compared before the result is returned.
   *
   * @throws IllegalArgumentException if a pole is unstable, or the responses differ by -120 dB
   */
  public ModalForm diagonalise() {
    return new Diagonaliser(this).diagonalise();
  }

  /** Every output's answer to a unit impulse at one input, counted from 0. */
  public double[][] impulseResponse(int input, int frames) {
    Require.positive("frames", frames);
    double[][] signals = new double[inputs()][frames];
    signals[Objects.checkIndex(input, inputs())][0] = 1;
    return filter(signals);
  }

  /** Filters one whole signal for each input from rest, at N squared multiplications a frame. */
  public double[][] filter(double[]... signals) {
    Require.length("signals", signals.length, inputs());
    int frames = signals[0].length;
    for (int i = 0; i < signals.length; i++) {
      Require.length("signals[" + i + "]", signals[i].length, frames);
    }
    double[][] result = new double[outputs()][frames];
    double[] now = new double[signals.length];
    double[] state = new double[a.length];
    double[] next = new double[a.length];
    for (int n = 0; n < frames; n++) {
      for (int i = 0; i < now.length; i++) {
        now[i] = signals[i][n];
      }
      for (int o = 0; o < c.length; o++) {
        result[o][n] = Blocks.dot(c[o], state, 0) + Blocks.dot(d[o], now, 0);
      }
      for (int i = 0; i < a.length; i++) {
        next[i] = Blocks.dot(a[i], state, 0) + Blocks.dot(b[i], now, 0);
      }
      System.arraycopy(next, 0, state, 0, state.length);
    }
    return result;
  }
}
