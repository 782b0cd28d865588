package dev.tonewood.dsp.bank;

import dev.tonewood.dsp.kernel.MixKernel;
import dev.tonewood.dsp.kernel.MixKernels;

/**
 * The recent states of one group of resonators, and the mixing of them into an output. Only the
 * recursion has to go frame by frame; the mixing is done in vectors along time.
 */
final class Waves {
  /** Six resonators abreast fill the multipliers while each waits for its own last result. */
  static final int GROUP = MixKernel.STATE_ROWS;

  static final int MOST_FRAMES = 256;

  /** For each resonator, the state before the span and then one for each frame. */
  final double[][] states = MixKernel.newRows(MOST_FRAMES);

  /** Adds {@code b0 w[n] + b1 w[n-1]} for the group whose gains start at {@code first}. */
  void addTo(float[] out, int start, int frames, double[] b0, double[] b1, int first) {
    MixKernels.SHARED.current().addStates(states, b0, b1, first, out, start, frames);
  }
}
