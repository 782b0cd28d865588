package dev.tonewood.commuted.output;

import dev.tonewood.dsp.signal.Decibels;

/**
 * The gain curve of a look-ahead limiter that works a chunk at a time. The gain moves in a straight
 * line across each chunk, between ends that are both low enough for that chunk's peak, so no sample
 * passes the ceiling and the gain never jumps. Under the ceiling the gain is exactly 1.
 */
final class Limiter {
  /** 0.3 dB under full scale, which leaves room for dither. */
  static final double CEILING = 0.966;

  // Slow against the period of the lowest string, so that the gain does not follow its waveform.
  private static final double RECOVERY_DB_PER_SECOND = 20;

  private final double recoveryPerChunk;
  private double gain = 1;
  private double leastGain = 1;

  Limiter(double chunkSeconds) {
    recoveryPerChunk = Decibels.toGain(RECOVERY_DB_PER_SECOND * chunkSeconds);
  }

  /** The gain at the next border between two chunks, given the peak on each side of it. */
  double gainBetween(double peakBefore, double peakAfter) {
    double allowed = CEILING / Math.max(CEILING, Math.max(peakBefore, peakAfter));
    gain = Math.min(allowed, gain * recoveryPerChunk);
    leastGain = Math.min(leastGain, gain);
    return gain;
  }

  double leastGain() {
    return leastGain;
  }
}
