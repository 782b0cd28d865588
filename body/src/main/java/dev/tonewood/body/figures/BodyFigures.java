package dev.tonewood.body.figures;

import dev.tonewood.dsp.signal.Curve;
import java.util.List;

/**
 * A body as figures: a few low modes that stand above a dense, quickly fading rest.
 *
 * @param levelDb the dense rest's level, over frequency in Hz
 * @param t60Seconds the dense rest's decay, over frequency in Hz
 * @param seed chooses among the responses that fit the figures
 */
public record BodyFigures(List<Peak> peaks, Curve levelDb, Curve t60Seconds, long seed) {

  /** A low mode, and how far its peak stands above the dense rest. */
  public record Peak(double frequencyHz, double bandwidthHz, double heightDb) {}
}
