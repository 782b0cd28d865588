package dev.tonewood.commuted.play;

import dev.tonewood.tables.BodySpectrum;

/**
 * The body's power gain as the keys are evened out for it. What it leaves out of the body that
 * plays is heard as strong and weak notes.
 *
 * <p>The lowest modes of a recorded body move the whole instrument and sound alike all round it, so
 * the notes on them are left to stand out. Higher peaks and dips belong as much to the microphone's
 * place as to the body, and balancing evens out most of what they do to a note's loudness. Each
 * partial keeps its level against the others.
 *
 * @param base the response for which the keys are evened out at any rate
 * @param played the response that plays
 * @param balance from 0 for the base alone to 1 for a recorded body that is fully balanced
 */
record RegulatedGain(BodySpectrum base, BodySpectrum played, double balance) {
  // A heuristic: the corner lies just above a guitar's air, top and back modes.
  private static final double CORNER_HZ = 260;
  private static final double CORNER_EXPONENT = 16;
  private static final double EVENED_SHARE = 0.85;

  /** The gain of one response, with nothing left out. */
  static RegulatedGain of(BodySpectrum spectrum) {
    return new RegulatedGain(spectrum, spectrum, 0);
  }

  /** {@code sideGain} is how much of the body's side is heard. */
  double powerAt(double frequencyHz, double sideGain) {
    double power = base.at(frequencyHz).power(sideGain);
    if (balance == 0 || power == 0) {
      return power;
    }
    double share =
        balance * EVENED_SHARE / (1 + Math.pow(CORNER_HZ / frequencyHz, CORNER_EXPONENT));
    return power * Math.pow(played.at(frequencyHz).power(sideGain) / power, share);
  }

  double bandPower(double lowHz, double highHz) {
    return base.bandPower(lowHz, highHz);
  }
}
