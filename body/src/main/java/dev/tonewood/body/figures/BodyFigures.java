package dev.tonewood.body.figures;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Curve;
import java.util.List;

/**
 * A body as figures: a few low modes that stand above a dense, quickly fading rest.
 *
 * @param levelDb the dense rest's mean level, over frequency in Hz
 */
public record BodyFigures(List<Peak> peaks, Curve levelDb, Dense dense) {

  /** A low mode, and how far its peak stands above the dense rest. */
  public record Peak(double frequencyHz, double bandwidthHz, double heightDb) {}

  /** A frequency at which the left channel's level is known, against the rest's mean level. */
  public record Point(double frequencyHz, double levelDb) {}

  /**
   * The dense modes.
   *
   * @param t60Seconds their decay, over frequency in Hz
   * @param attackSeconds the time constant with which they build up
   * @param irregularityDb the standard deviation of their peaks and dips in mono; at 0 there are no
   *     dense modes, as in a solid body
   * @param stereo the side's amplitude against the mid's
   * @param measured points that the response passes through, by rising frequency
   * @param seed chooses among the responses that fit the figures
   */
  public record Dense(
      Curve t60Seconds,
      double attackSeconds,
      double irregularityDb,
      double stereo,
      List<Point> measured,
      long seed) {
    /** No dense modes. */
    public static final Dense NONE = new Dense(Curve.constant(0.01), 0, 0, 0, List.of(), 0);

    /** A narrower mode would outlast the table. What rings longer is a peak, or the tail. */
    private static final double NARROWEST_HZ = 18;

    /** Wood loses more than this allows, and a higher Q would only take more modes. */
    private static final double HIGHEST_Q = 250;

    /** The width of the modes near a frequency. */
    public double bandwidthHzAt(double frequencyHz) {
      Mode stated = Mode.withT60(frequencyHz, t60Seconds.geometricAtFrequency(frequencyHz));
      return Math.max(stated.bandwidthHz(), Math.max(NARROWEST_HZ, frequencyHz / HIGHEST_Q));
    }
  }

  /** The same rest under other peaks. */
  public BodyFigures withPeaks(List<Peak> newPeaks) {
    return new BodyFigures(newPeaks, levelDb, dense);
  }

  /** The mean level alone, with no peak or dip. */
  public BodyFigures smooth() {
    return new BodyFigures(List.of(), levelDb, Dense.NONE);
  }
}
