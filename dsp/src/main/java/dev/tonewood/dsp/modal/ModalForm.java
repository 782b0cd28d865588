package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A system whose state matrix is real and block-diagonal, so that all of its inputs and outputs
 * share one set of poles and it updates in O(N) (J. O. Smith, Physical Audio Signal Processing).
 */
public final class ModalForm {
  /** A mode's gain is referred back one frame by dividing by its pole, which this keeps precise. */
  private static final double SMALLEST_POLE = 1e-9;

  private final List<Block> blocks;
  private final StateSpace system;

  /**
   * One block of the state matrix: a real pole, a rotation for a conjugate pair, or a Jordan block
   * for a defective pole. Poles whose eigenvectors almost coincide share a small full block.
   *
   * @param matrix the block's rows
   * @param poles its eigenvalues, conjugates and repeats included
   */
  public record Block(double[][] matrix, List<Complex> poles) {
    /** Copies both parts. */
    public Block {
      matrix = StateSpace.checked("matrix", matrix, poles.size(), poles.size());
      poles = List.copyOf(poles);
    }

    @Override
    public double[][] matrix() {
      return StateSpace.copy(matrix);
    }

    /** Whether the block is a single real pole or a single rotation. */
    public boolean isMode() {
      return matrix.length == 1
          || (matrix.length == 2 && matrix[0][0] == matrix[1][1] && matrix[0][1] == -matrix[1][0]);
    }
  }

  ModalForm(List<Block> blocks, double[][] b, double[][] c, double[][] d) {
    this.blocks = List.copyOf(blocks);
    double[][] a = new double[b.length][b.length];
    int at = 0;
    for (Block block : blocks) {
      int first = at;
      for (double[] row : block.matrix) {
        System.arraycopy(row, 0, a[at++], first, row.length);
      }
    }
    system = new StateSpace(a, b, c, d);
  }

  /**
   * Modes that are driven and heard at several points.
   *
   * @param inputGains for each mode, its shape at each input
   * @param outputGains for each mode, its shape at each output
   */
  public static ModalForm of(
      List<Mode> modes, double[][] inputGains, double[][] outputGains, double sampleRateHz) {
    int inputs = inputGains.length == 0 ? 0 : inputGains[0].length;
    int outputs = outputGains.length == 0 ? 0 : outputGains[0].length;
    double[][] driven = StateSpace.checked("inputGains", inputGains, modes.size(), inputs);
    double[][] heard = StateSpace.checked("outputGains", outputGains, modes.size(), outputs);
    List<Block> blocks = new ArrayList<>();
    double[][] b = new double[2 * modes.size()][inputs];
    double[][] c = new double[outputs][2 * modes.size()];
    double[][] d = new double[outputs][inputs];
    for (int m = 0; m < modes.size(); m++) {
      ImpulseInvariance.requireUnaliased(modes.get(m).frequencyHz(), sampleRateHz);
      Complex pole = Poles.digital(modes.get(m), sampleRateHz);
      Complex amplitude = Poles.amplitude(modes.get(m));
      double[][] rotation = {{pole.re(), -pole.im()}, {pole.im(), pole.re()}};
      blocks.add(new Block(rotation, List.of(pole, pole.conjugate())));
      for (int i = 0; i < inputs; i++) {
        b[2 * m][i] = amplitude.times(pole).re() * driven[m][i];
        b[2 * m + 1][i] = amplitude.times(pole).im() * driven[m][i];
        for (int o = 0; o < outputs; o++) {
          c[o][2 * m] = heard[m][o];
          d[o][i] += amplitude.re() * driven[m][i] * heard[m][o];
        }
      }
    }
    return new ModalForm(blocks, b, c, d);
  }

  /** The blocks down the diagonal. Diagonalisation puts them in rising order of frequency. */
  public List<Block> blocks() {
    return blocks;
  }

  /** The four matrices, in modal coordinates. */
  public StateSpace toStateSpace() {
    return system;
  }

  /**
   * The path from one input to one output, as one mode for each block. Every path has the same
   * poles. With {@link #directGain} they give its whole impulse response.
   *
   * @throws IllegalArgumentException if a block is defective, nearly so, or a pure delay
   */
  public List<Mode> modes(int input, int output, double sampleRateHz) {
    Require.positive("sampleRateHz", sampleRateHz);
    List<Complex> amplitudes = amplitudes(input, output);
    List<Mode> modes = new ArrayList<>();
    for (int m = 0; m < blocks.size(); m++) {
      modes.add(Poles.mode(Poles.analog(pole(blocks.get(m)), sampleRateHz), amplitudes.get(m)));
    }
    return List.copyOf(modes);
  }

  /** The gain in parallel with that path's {@link #modes}. */
  public double directGain(int input, int output) {
    double firstFrame = amplitudes(input, output).stream().mapToDouble(Complex::re).sum();
    return system.d()[output][input] - firstFrame;
  }

  private List<Complex> amplitudes(int input, int output) {
    Objects.checkIndex(input, system.inputs());
    double[] c = system.c()[Objects.checkIndex(output, system.outputs())];
    double[][] b = system.b();
    List<Complex> amplitudes = new ArrayList<>();
    int at = 0;
    for (Block block : blocks) {
      Complex pole = pole(block);
      boolean pair = block.matrix.length == 2;
      Complex driven = new Complex(b[at][input], pair ? b[at + 1][input] : 0);
      amplitudes.add(driven.times(new Complex(c[at], pair ? -c[at + 1] : 0)).over(pole));
      at += block.matrix.length;
    }
    return amplitudes;
  }

  private static Complex pole(Block block) {
    double[][] matrix = block.matrix;
    Complex pole = new Complex(matrix[0][0], matrix.length == 1 ? 0 : matrix[1][0]);
    if (!block.isMode() || pole.abs() < SMALLEST_POLE) {
      throw new IllegalArgumentException(
          "the block with the poles " + block.poles() + " is defective or a delay, not a mode");
    }
    return pole;
  }
}
