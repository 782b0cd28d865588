package dev.tonewood.body.fit;

import java.util.List;

/**
 * A response and how closely it must be rebuilt.
 *
 * @param response the samples, from the onset on
 * @param rateHz their rate
 * @param allowedError the most energy that the error may have
 * @param soundError how much of that may be the body's sound, where the rest is noise
 * @param plainFrames how long a table must be without any resonators
 * @param ridge the penalty on a mode's energy in a {@link TailFit}
 */
public record FitTarget(
    double[] response,
    double rateHz,
    double allowedError,
    double soundError,
    int plainFrames,
    double ridge) {
  /** Modes as loud as the whole response are penalised by this share of the allowed error. */
  private static final double RIDGE_SHARE = 0.01;

  /** The target with its plain length and its ridge worked out. */
  public static FitTarget of(
      double[] response, double rateHz, double allowedError, double soundError) {
    int plainFrames = Energy.framesLeaving(response, allowedError);
    double ridge = RIDGE_SHARE * soundError / Energy.of(response);
    return new FitTarget(response, rateHz, allowedError, soundError, plainFrames, ridge);
  }

  /** The same limits on another response, such as a model of this one. */
  public FitTarget withResponse(double[] other) {
    return new FitTarget(other, rateHz, allowedError, soundError, plainFrames, ridge);
  }

  /** A target that no poles can meet, so that a search keeps to the tail from the given frame. */
  public FitTarget pinnedAt(int start) {
    return new FitTarget(response, rateHz, 0, soundError, start, ridge);
  }

  /** The poles that can be modes at this rate. */
  public ModeRange range() {
    return new ModeRange(rateHz, response.length / rateHz);
  }

  /** The fit of the given poles from a frame on. */
  public TailFit fit(List<Pole> poles, int start) {
    return new TailFit(new Tail(response, start), poles, ridge);
  }

  /** How long an exact head must be if the given poles play the rest. No table can be shorter. */
  public int headFrames(List<Pole> poles) {
    return Shortest.frames(plainFrames, 1, n -> isMet(poles, n));
  }

  boolean isMet(List<Pole> poles, int headFrames) {
    return fit(poles, headFrames).error() <= allowedError;
  }
}
