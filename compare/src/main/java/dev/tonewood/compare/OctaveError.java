package dev.tonewood.compare;

import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.Factoring;
import dev.tonewood.body.band.BandEnergy;
import dev.tonewood.body.band.NoiseFloor;
import dev.tonewood.body.band.OctaveLimits;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;
import java.util.List;

/**
 * How well a factored body keeps one octave of its recording.
 *
 * @param shareDb the octave's energy against that of the whole response
 * @param decayErrorDb the model's energy against the recording's, in the stretch of time that
 *     counts and is furthest off
 */
public record OctaveError(double centreHz, double shareDb, double decayErrorDb) {

  /** The octaves from 125 Hz to 8 kHz, for a factoring that was asked for the given error. */
  public static List<OctaveError> of(Factoring factoring, double errorDb) {
    FactoredBody body = factoring.body();
    double rateHz = body.sampleRateHz();
    double[] response = factoring.response().samples();
    double[] model = Section.cascade(body.sections(), Arrays.copyOf(body.table(), response.length));
    BandEnergy energy = BandEnergy.of(response, rateHz);
    return OctaveLimits.of(response, rateHz, new NoiseFloor(response, rateHz), errorDb)
        .octaves()
        .stream()
        .map(
            octave ->
                new OctaveError(
                    Math.rint(octave.band().lowHz() * Math.sqrt(2)),
                    Decibels.ofPower(energy.in(octave.band()) / energy.total()),
                    octave.worstDifferenceDb(model)))
        .toList();
  }
}
