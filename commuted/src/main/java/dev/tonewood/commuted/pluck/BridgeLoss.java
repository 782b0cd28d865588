package dev.tonewood.commuted.pluck;

import dev.tonewood.body.PlayableBody;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.string.StringDesign;

/**
 * A bridge yields at the body's resonances, so a partial that lies on one gives up its energy
 * sooner. The added loss follows the real part of a mode's admittance, which is a Lorentzian curve
 * (Woodhouse, "On the synthesis of guitar plucks").
 */
final class BridgeLoss {
  /** Higher partials lie among dense modes, whose mean loss is already in the decay curve. */
  private static final int PARTIALS = 6;

  private BridgeLoss() {}

  /**
   * The string on this body.
   *
   * @param strength the loss added on a tall mode, against the string's own
   */
  static StringDesign addedTo(StringDesign string, PlayableBody body, double strength) {
    if (strength == 0) {
      return string;
    }
    double[] speedUps = new double[PARTIALS];
    for (int k = 0; k < PARTIALS; k++) {
      speedUps[k] = 1 + strength * yieldAt(string.partialHz(k + 1), body);
    }
    Curve t60Seconds = PartialDecays.hastened(string, speedUps, 1);
    return new StringDesign(
        string.frequencyHz(), string.inharmonicity(), t60Seconds, string.position());
  }

  /** From 0 far from every mode, to 1 on one that towers over the rest of the response. */
  private static double yieldAt(double frequencyHz, PlayableBody body) {
    double sum = 0;
    for (Mode mode : body.modes()) {
      double peak =
          Math.abs(mode.gain()) * body.sampleRateHz() / (2 * Math.PI * mode.bandwidthHz());
      double halfWidths = 2 * (frequencyHz - mode.frequencyHz()) / mode.bandwidthHz();
      sum += peak / (1 + halfWidths * halfWidths);
    }
    return sum > 0 ? sum / (sum + Math.abs(body.directGain())) : 0;
  }
}
