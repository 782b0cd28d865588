package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.StringDesign;

/**
 * A magnetic pickup under one string. It hears each wave on its way to the bridge and again,
 * inverted, on its way back, so it is a comb filter whose delay is the same at every fret. Its
 * coil's resonance is the instrument's {@code rest_db}.
 *
 * @param delayFrames the way to the bridge and back, or 0 where there is no pickup
 * @param gain what keeps the note at its regulated level
 */
record Pickup(int delayFrames, double gain) {
  /** A pickup senses a few centimetres of string, so no partial is wholly lost. */
  static final double DEPTH = 0.85;

  private static final Pickup NONE = new Pickup(0, 1);
  private static final int PARTIALS_WEIGHED = 24;

  /** The instrument's pickup, if it has one, under a key that is stopped at a fret. */
  static Pickup of(Voicing voicing, int key, StringDesign string, int fret) {
    double position = voicing.design().get(Strings.PICKUP_POSITION);
    if (position == 0) {
      return NONE;
    }
    double period = voicing.sampleRateHz() / string.frequencyHz();
    double share = Math.min(1 - position, position * Cents.semitoneRatio(Math.max(0, fret)));
    Pickup bare = new Pickup((int) Math.max(1, Math.round(share * period)), 1);
    double without = Double.MIN_NORMAL;
    double with = Double.MIN_NORMAL;
    for (int k = 1; k <= Math.max(1, Math.min(PARTIALS_WEIGHED, period / 2 - 1)); k++) {
      double hz = string.partialHz(k);
      double amplitude = string.combGain(k) * voicing.expectedGain(key, Voicing.LAYERS / 2, hz);
      double power = amplitude * amplitude * Decibels.powerWeightA(hz);
      power *= Math.min(1, string.t60At(hz) / string.t60At(string.frequencyHz()));
      without += power;
      with += power * Math.pow(bare.gainAt(k, period), 2);
    }
    return new Pickup(bare.delayFrames, Math.sqrt(without / with));
  }

  /** What it leaves of a partial of a string with this period. */
  double gainAt(int partial, double periodFrames) {
    return delayFrames > 0 ? Hand.combGain(DEPTH, partial * delayFrames / periodFrames) : 1;
  }

  void applyTo(Excitation excitation) {
    if (delayFrames > 0) {
      excitation.comb(delayFrames, DEPTH);
      excitation.scale((float) gain);
    }
  }
}
