package dev.tonewood.body;

import dev.tonewood.body.band.OctaveLimits;
import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.prepare.Prepared;
import dev.tonewood.body.series.ErrorLimits;
import dev.tonewood.dsp.signal.Decibels;

/**
 * Shares out the error that was asked for. The whole recording counts, from the onset to its end,
 * so the tail that preparation dropped is spent before the table gets any.
 *
 * @param askedDb the error that was asked for
 * @param limits what is left for the prepared response
 * @param wholeEnergy the energy against which errors are stated
 * @param droppedEnergy the error that every model has
 * @param noiseEnergy all of the noise, if it is too much for the error asked for; else 0
 */
record Budget(
    double askedDb,
    Weighting weighting,
    ErrorLimits limits,
    double wholeEnergy,
    double droppedEnergy,
    double noiseEnergy) {
  /** Noise above this share of the error could only be met by putting the noise in the table. */
  private static final double MOST_NOISE = 0.9;

  /** The noise is known to within this share of itself. */
  private static final double NOISE_DOUBT = 0.05;

  /** 200 dB down: what an error of exactly nothing is stated as. */
  private static final double LEAST_ERROR = 1e-20;

  /** 0.01 dB in hand, for the rounding of whoever checks the result. */
  private static final double MARGIN = 0.9977;

  static Budget of(Prepared prepared, double rateHz, double errorDb, Weighting weighting) {
    double dropped = prepared.droppedEnergy();
    double whole = Energy.of(prepared.samples()) + dropped;
    double asked = MARGIN * whole * Math.pow(10, errorDb / 10);
    double noise = prepared.noiseEnergy() + dropped;
    boolean reachable = noise <= MOST_NOISE * asked;
    // Out of reach, the body's own sound gets up to the error asked for, on top of the noise.
    double sound = Math.min(asked, noise / 3);
    double allowed =
        reachable ? asked - dropped : sound + (1 + NOISE_DOUBT) * prepared.noiseEnergy();
    FitTarget target = FitTarget.of(prepared.samples(), rateHz, allowed, asked);
    OctaveLimits octaves =
        switch (weighting) {
          case OCTAVE ->
              OctaveLimits.of(prepared.samples(), rateHz, prepared.noiseFloor(), errorDb);
          case NONE -> OctaveLimits.NONE;
        };
    return new Budget(
        errorDb,
        weighting,
        new ErrorLimits(target, octaves),
        whole,
        dropped,
        reachable ? 0 : noise);
  }

  /** The same demands on another response. */
  Budget forAnother(Prepared prepared) {
    return of(prepared, target().rateHz(), askedDb, weighting);
  }

  FitTarget target() {
    return limits.target();
  }

  /** The level of an error within the prepared response, once the dropped tail is added. */
  double errorDb(double error) {
    return Decibels.ofPower(Math.max(LEAST_ERROR, (error + droppedEnergy) / wholeEnergy));
  }
}
