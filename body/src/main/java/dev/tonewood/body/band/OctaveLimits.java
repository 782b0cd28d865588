package dev.tonewood.body.band;

import dev.tonewood.dsp.signal.Curve;
import java.util.Arrays;
import java.util.List;

/** What a model must keep of every octave's decay, however weak that octave is in the whole. */
public record OctaveLimits(List<OctaveDecay> octaves) {
  /** No limits: only the unweighted error counts. */
  public static final OctaveLimits NONE = new OctaveLimits(List.of());

  /** A stretch counts from this far above the error asked for: at -30 dB, 0.25% of its octave. */
  private static final double COUNTS_ABOVE_ERROR_DB = 4;

  /** The limits on the octaves from 125 Hz to 8 kHz. */
  public static OctaveLimits of(
      double[] response, double rateHz, NoiseFloor noise, double errorDb) {
    double leastShare = Math.pow(10, (errorDb + COUNTS_ABOVE_ERROR_DB) / 10);
    return new OctaveLimits(
        Band.octaves(rateHz).stream()
            .map(
                band ->
                    new OctaveDecay(band, response, rateHz, noise.steadyPower(band), leastShare))
            .toList());
  }

  /** Whether a model's impulse response is within every limit. */
  public boolean admit(double[] model) {
    // From the top, where a table that is too short shows first.
    for (int k = octaves.size() - 1; k >= 0; k--) {
      if (octaves.get(k).excess(model) > 1) {
        return false;
      }
    }
    return true;
  }

  /** For each octave, the model's miss as a multiple of what is allowed. */
  public double[] excesses(double[] model) {
    return octaves.stream().mapToDouble(octave -> octave.excess(model)).toArray();
  }

  /**
   * An equaliser after which a unit of error energy is about what is allowed, in any octave.
   *
   * @param emphases a further factor on each octave's weight
   * @param leastWeight the weight that every frequency has besides
   */
  public double[] weighting(double[] emphases, double leastWeight, double rateHz) {
    int count = octaves.size();
    double[] hz = new double[count + 2];
    double[] weights = new double[count + 2];
    Arrays.fill(weights, leastWeight);
    for (int k = 0; k < count; k++) {
      hz[k + 1] = octaves.get(k).band().centreHz();
      weights[k + 1] += emphases[k] / octaves.get(k).leastAllowed();
    }
    hz[0] = hz[1] / 2;
    hz[count + 1] = hz[count] * 2;
    return MinimumPhase.equaliser(new Curve(hz, weights)::geometricAtFrequency, rateHz);
  }
}
