package dev.tonewood.calibrate.fit;

import dev.tonewood.dsp.Mode;

/**
 * A partial's envelope as two modes: |exp(-prompt t) + gain exp((j beat - after) t + j phase)| / (1
 * + gain), with the rates in nepers and radians a second.
 *
 * @param blur the rate at which the beat's phase becomes unknown, so that it averages out of energy
 */
record TwoStageDecay(
    double prompt, double after, double gain, double beat, double phase, double blur) {

  /** The envelope of two modes, whose beat is known only to within a share of itself. */
  static TwoStageDecay of(Mode prompt, Mode after, double gain, double beatScatter) {
    double beat = 2 * Math.PI * (after.frequencyHz() - prompt.frequencyHz());
    return new TwoStageDecay(
        Math.PI * prompt.bandwidthHz(),
        Math.PI * after.bandwidthHz(),
        gain,
        beat,
        after.phaseRadians() - prompt.phaseRadians(),
        beatScatter * Math.abs(beat));
  }

  double powerAt(double seconds) {
    double first = Math.exp(-prompt * seconds) / (1 + gain);
    double second = gain * Math.exp(-after * seconds) / (1 + gain);
    return first * first + second * second + 2 * first * second * Math.cos(beat * seconds + phase);
  }

  /** The integral of the power from a time onwards. */
  double energyAfter(double seconds) {
    double first = Math.exp(-prompt * seconds) / (1 + gain);
    double second = gain * Math.exp(-after * seconds) / (1 + gain);
    double both = prompt + after + blur;
    double angle = beat * seconds + phase;
    double cross =
        Math.exp(-blur * seconds)
            * (both * Math.cos(angle) - beat * Math.sin(angle))
            / (both * both + beat * beat);
    return first * first / (2 * prompt)
        + second * second / (2 * after)
        + 2 * first * second * cross;
  }
}
