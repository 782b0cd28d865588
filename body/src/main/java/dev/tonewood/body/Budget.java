package dev.tonewood.body;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.Target;
import dev.tonewood.body.prepare.Prepared;
import dev.tonewood.dsp.signal.Decibels;

/**
 * Shares out the error that was asked for. The whole recording counts, from the onset to its end,
 * so the tail that preparation dropped is spent before the table gets any.
 *
 * @param target what is left for the prepared response
 * @param wholeEnergy the energy against which errors are stated
 * @param droppedEnergy the error that every model has
 * @param noiseEnergy all of the noise, if it is too much for the error asked for; else 0
 */
record Budget(Target target, double wholeEnergy, double droppedEnergy, double noiseEnergy) {
  /** Noise above this share of the error could only be met by putting the noise in the table. */
  private static final double MOST_NOISE = 0.8;

  /** 0.01 dB in hand, for the rounding of whoever checks the result. */
  private static final double MARGIN = 0.9977;

  static Budget of(BodyResponse response, double errorDb) {
    Prepared prepared = response.prepared();
    double dropped = prepared.droppedEnergy();
    double whole = Energy.of(prepared.samples()) + dropped;
    double asked = MARGIN * whole * Math.pow(10, errorDb / 10);
    double noise = prepared.noiseEnergy() + dropped;
    boolean reachable = noise <= MOST_NOISE * asked;
    // Out of reach, the error asked for applies to the body's own sound, and the noise comes on
    // top.
    double allowed = reachable ? asked - dropped : asked + prepared.noiseEnergy();
    Target target = Target.of(prepared.samples(), response.sampleRateHz(), allowed, asked);
    return new Budget(target, whole, dropped, reachable ? 0 : noise);
  }

  /** The level of an error within the prepared response, once the dropped tail is added. */
  double errorDb(double error) {
    return Decibels.ofPower((error + droppedEnergy) / wholeEnergy);
  }
}
