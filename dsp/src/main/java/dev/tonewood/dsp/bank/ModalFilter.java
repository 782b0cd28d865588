package dev.tonewood.dsp.bank;

import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.modal.ModalForm;
import dev.tonewood.dsp.signal.Blocks;
import java.util.Arrays;

/**
 * Runs a {@link ModalForm}: any number of inputs and outputs on one set of poles, Jordan blocks
 * included, at a cost in proportion to the number of states.
 */
public final class ModalFilter {
  /** States under this are zeroed now and then, long before they become denormal. */
  private static final double NEGLIGIBLE = 1e-150;

  private static final int FRAMES_BETWEEN_FLUSHES = 64;

  // Row i of the state matrix holds its block's row, which starts at the column blockStart[i].
  private final double[][] rows;
  private final int[] blockStart;
  private final double[][] inputGains;
  private final double[][] c;
  private final double[][] d;
  private final double[] now;
  private double[] state;
  private double[] next;
  private int framesSinceFlush;

  /** A filter at rest. */
  public ModalFilter(ModalForm form) {
    double[][] b = form.toStateSpace().b();
    inputGains = new double[b[0].length][];
    Arrays.setAll(inputGains, input -> Arrays.stream(b).mapToDouble(row -> row[input]).toArray());
    c = form.toStateSpace().c();
    d = form.toStateSpace().d();
    rows = new double[b.length][];
    blockStart = new int[b.length];
    int at = 0;
    for (ModalForm.Block block : form.blocks()) {
      int first = at;
      for (double[] row : block.matrix()) {
        blockStart[at] = first;
        rows[at++] = row;
      }
    }
    now = new double[b[0].length];
    state = new double[b.length];
    next = new double[b.length];
  }

  /** Adds the response to frames {@code from} up to {@code to}: one array an input or output. */
  public void process(double[][] in, double[][] out, int from, int to) {
    Require.length("in", in.length, now.length);
    Require.length("out", out.length, c.length);
    for (int n = from; n < to; n++) {
      for (int i = 0; i < now.length; i++) {
        now[i] = in[i][n];
      }
      for (int o = 0; o < c.length; o++) {
        out[o][n] += Blocks.dot(c[o], state, 0) + Blocks.dot(d[o], now, 0);
      }
      advance();
    }
  }

  private void advance() {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      int first = blockStart[i];
      // Nearly every block is a rotation, which is too short to repay a loop.
      next[i] =
          row.length == 2
              ? row[0] * state[first] + row[1] * state[first + 1]
              : Blocks.dot(row, state, first);
    }
    for (int input = 0; input < now.length; input++) {
      for (int i = 0; i < next.length; i++) {
        next[i] += inputGains[input][i] * now[input];
      }
    }
    double[] spent = state;
    state = next;
    next = spent;
    if (++framesSinceFlush == FRAMES_BETWEEN_FLUSHES) {
      framesSinceFlush = 0;
      for (int i = 0; i < state.length; i++) {
        state[i] = Math.abs(state[i]) < NEGLIGIBLE ? 0 : state[i];
      }
    }
  }

  /** Returns to rest. */
  public void reset() {
    Arrays.fill(state, 0);
  }
}
