package dev.tonewood.string.modal;

import dev.tonewood.dsp.signal.Signals;
import java.util.Arrays;

/**
 * A bank's answer to a body's residual, before any pulse. Pulse and string commute, so the costly
 * sample-by-sample run is done once here, and serves the {@link Attack} of every velocity.
 */
public final class Onset {
  private final PartialBank bank;
  private final int residualFrames;
  private final int pulseFrames;
  private final double[] linear;
  private final double[] phantom;
  private final double[] endState;

  /**
   * Plays a residual into a bank at rest.
   *
   * @param pulseFrames the length of the longest pulse that will be asked for
   * @param directGain the gain with which the residual itself is heard
   */
  public Onset(PartialBank bank, double[] residual, int pulseFrames, double directGain) {
    this.bank = bank;
    this.pulseFrames = pulseFrames;
    residualFrames = residual.length;
    double[] input = Arrays.copyOf(residual, tableFrames() + PartialBank.BLOCK_FRAMES);
    linear = new double[input.length];
    phantom = new double[bank.linearCount < bank.count ? input.length : 0];
    addScaled(input, directGain, linear);
    double[] state = new double[4 * bank.count];
    endState = new double[state.length];
    for (int k = 0; k < bank.count; k++) {
      double[] output = k < bank.linearCount ? linear : phantom;
      Sections.run(k, bank.poles, bank.residues, state, input, output, 0, residualFrames);
      System.arraycopy(state, 4 * k, endState, 4 * k, 4);
      Sections.run(
          k, bank.poles, bank.residues, state, input, output, residualFrames, input.length);
    }
  }

  /**
   * The bank's answer to the table that this pulse makes of the residual.
   *
   * @param phantomGain the gain with which the table drives the phantom partials
   */
  public Attack attack(double[] pulse, double phantomGain) {
    double[] sound = linear.clone();
    addScaled(phantom, phantomGain, sound);
    float[] samples = Signals.narrow(Signals.convolve(sound, pulse), sound.length);

    // A mode's state after a convolution is the product of its states after each factor.
    double[] input = Arrays.copyOf(pulse, pulseFrames);
    double[] state = new double[endState.length];
    for (int k = 0; k < bank.count; k++) {
      Sections.run(k, bank.poles, bank.residues, state, input, sound, 0, pulseFrames);
      double gain = k < bank.linearCount ? 1 : phantomGain;
      for (int i = 4 * k; i < 4 * k + 4; i += 2) {
        double re = state[i] * endState[i] - state[i + 1] * endState[i + 1];
        state[i + 1] = gain * (state[i] * endState[i + 1] + state[i + 1] * endState[i]);
        state[i] = gain * re;
      }
    }
    return new Attack(samples, state);
  }

  /** The length of every table that the pulses make. */
  public int tableFrames() {
    return residualFrames + pulseFrames - 1;
  }

  private static void addScaled(double[] signal, double gain, double[] sum) {
    for (int n = 0; n < signal.length; n++) {
      sum[n] += gain * signal[n];
    }
  }
}
