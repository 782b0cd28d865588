package dev.tonewood.tables;

import dev.tonewood.body.StereoBody;

/**
 * What is left of a body for the tables to hold.
 *
 * @param side half the difference of left and right; empty for mono
 * @param frames their length once a key's equaliser has rung out
 */
public record Residual(double[] mid, double[] side, int frames, double sampleRateHz) {
  /** Time for the lowest shelves to ring out after a table that ends at full strength. */
  private static final double SETTLING_SECONDS = 0.02;

  private static final double SHORTEST_SECONDS = 0.08;

  /** After a table that has faded, the shelves matter only for this many periods of the note. */
  private static final double FADED_PERIODS = 3;

  /** A factored body's, whose resonators would magnify whatever was cut from it. */
  public static Residual whole(StereoBody body) {
    double rateHz = body.mid().sampleRateHz();
    int settled = length(body) + (int) (SETTLING_SECONDS * rateHz);
    return of(body, Math.max(settled, (int) (SHORTEST_SECONDS * rateHz)));
  }

  /** The shortest that will do for notes down to a pitch, where the body's table fades out. */
  public static Residual faded(StereoBody body, double lowestHz) {
    double seconds = Math.min(SHORTEST_SECONDS, FADED_PERIODS / lowestHz);
    return of(body, Math.max(length(body), (int) (seconds * body.mid().sampleRateHz())));
  }

  /** The same with its side scaled. */
  public Residual narrowed(double sideGain) {
    double[] scaled = sideGain == 1 ? side : new double[side.length];
    for (int n = 0; sideGain != 1 && n < side.length; n++) {
      scaled[n] = sideGain * side[n];
    }
    return new Residual(mid, scaled, frames, sampleRateHz);
  }

  private static Residual of(StereoBody body, int frames) {
    return new Residual(body.mid().table(), body.sideTable(), frames, body.mid().sampleRateHz());
  }

  private static int length(StereoBody body) {
    return Math.max(body.mid().table().length, body.sideTable().length);
  }
}
