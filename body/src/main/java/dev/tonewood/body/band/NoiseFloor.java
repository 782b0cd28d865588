package dev.tonewood.body.band;

/** The noise under a response, band by band, read from its second half. */
public final class NoiseFloor {
  /** Two segments that end before any fade-out, as shares of the length. */
  private static final double[][] SEGMENTS = {{0.5, 0.7}, {0.7, 0.9}};

  private static final double LONGEST_SEGMENT_SECONDS = 0.5;

  /** A band that falls by less than 3 dB from one segment to the next is steady. */
  private static final double STEADY_RATIO = 2;

  private final BandEnergy early;
  private final BandEnergy late;

  /** Measures a response with all of its tail. */
  public NoiseFloor(double[] response, double rateHz) {
    early = segment(response, SEGMENTS[0], rateHz);
    late = segment(response, SEGMENTS[1], rateHz);
  }

  /** The power of the steady noise in a band; 0 where the band is still dying away. */
  public double steadyPower(Band band) {
    double before = early.in(band);
    double after = late.in(band);
    return before < STEADY_RATIO * after ? Math.min(before, after) : 0;
  }

  private static BandEnergy segment(double[] response, double[] shares, double rateHz) {
    int start = (int) (shares[0] * response.length);
    int frames = (int) (shares[1] * response.length) - start;
    int most = (int) (LONGEST_SEGMENT_SECONDS * rateHz);
    return BandEnergy.perFrame(response, start, Math.min(frames, most), rateHz);
  }
}
