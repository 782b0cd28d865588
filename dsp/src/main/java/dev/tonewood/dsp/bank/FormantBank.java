package dev.tonewood.dsp.bank;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import java.util.List;

/**
 * Formants in parallel, as in Klatt's speech synthesizer. A formant is a mode that is stated by the
 * height of its peak, which holds at any bandwidth and sample rate. Formants may move while they
 * sound.
 */
public final class FormantBank {
  private final ModalBank bank;
  private final double sampleRateHz;

  /** A bank in which each mode's gain is the height of its peak. */
  public FormantBank(List<Mode> formants, double sampleRateHz) {
    this.sampleRateHz = sampleRateHz;
    List<Mode> poles = formants.stream().map(f -> f.withGain(1, f.phaseRadians())).toList();
    bank = new ModalBank(poles, sampleRateHz);
    for (int i = 0; i < formants.size(); i++) {
      Mode formant = formants.get(i);
      move(i, formant.frequencyHz(), formant.bandwidthHz(), formant.gain());
    }
  }

  /** Moves one formant, counted from 0, without a click. */
  public void move(int index, double frequencyHz, double bandwidthHz, double peakGain) {
    Require.positive("bandwidthHz", bandwidthHz);
    Require.finite("peakGain", peakGain);
    // A mode peaks at half its gain over the pole's distance from the unit circle.
    double distance = -Math.expm1(-Math.PI * bandwidthHz / sampleRateHz);
    bank.retune(index, frequencyHz, bandwidthHz, 2 * distance * peakGain);
  }

  /** Adds the response to frames {@code from} up to {@code to} of the input into {@code out}. */
  public void process(float[] in, float[] out, int from, int to) {
    bank.process(in, out, from, to);
  }

  /** Stops every formant at once. */
  public void reset() {
    bank.reset();
  }
}
