package dev.tonewood.body.band;

import java.util.function.ToDoubleFunction;

/** Finds the frequency above which a response shows something other than the body. */
public final class TrustedRange {
  /** A band's energy must stand 20 dB above that of the noise in a table's typical 50 ms. */
  private static final double ABOVE_NOISE = 100;

  private static final double TABLE_SECONDS = 0.05;

  /** A band 70 dB under the whole holds little but the click of cutting the tap out. */
  private static final double LEAST_SHARE = 1e-7;

  /**
   * A model's error is spread over many bands, so one that holds a tenth of it may be all error.
   */
  private static final double SHARE_OF_ERROR = 0.1;

  private static final double LOWEST_BAND_HZ = 125;
  private static final double BAND_OCTAVES = 1.0 / 3;
  private static final double HIGHEST_HZ = 20_000;

  /** Above this share of the rate lies a converter's own filter. */
  private static final double HIGHEST_SHARE_OF_RATE = 0.45;

  private TrustedRange() {}

  /** The top of the highest third-octave in which a recording stands clear of its noise. */
  public static double aboveNoiseHz(double[] response, double rateHz, NoiseFloor noise) {
    BandEnergy energy = BandEnergy.of(response, rateHz);
    double least = LEAST_SHARE * energy.total();
    double tableFrames = Math.min(response.length, TABLE_SECONDS * rateHz);
    return highestHz(
        rateHz,
        band -> {
          double power = noise.steadyPower(band);
          return (energy.in(band) - power * response.length)
              / Math.max(least, ABOVE_NOISE * power * tableFrames);
        });
  }

  /** The same for a model of which only the unweighted error is known. */
  public static double aboveErrorHz(double[] model, double rateHz, double errorDb) {
    BandEnergy energy = BandEnergy.of(model, rateHz);
    double share = Math.max(LEAST_SHARE, SHARE_OF_ERROR * Math.pow(10, errorDb / 10));
    double least = share * energy.total();
    return highestHz(rateHz, band -> energy.in(band) / least);
  }

  // Where no band has a margin of 1, the best one stands in.
  private static double highestHz(double rateHz, ToDoubleFunction<Band> margin) {
    double topHz = Math.min(HIGHEST_HZ, HIGHEST_SHARE_OF_RATE * rateHz);
    double trustedHz = topHz;
    double best = Double.NEGATIVE_INFINITY;
    for (double hz = LOWEST_BAND_HZ; hz < topHz; hz *= Math.pow(2, BAND_OCTAVES)) {
      Band band = Band.around(hz, BAND_OCTAVES);
      double reached = Math.min(1, margin.applyAsDouble(band));
      if (reached >= best) {
        best = reached;
        trustedHz = Math.min(topHz, band.highHz());
      }
    }
    return trustedHz;
  }
}
