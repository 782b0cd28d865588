package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.dsp.signal.Decibels;

/**
 * How quiet a partial must be to go unmissed beside the rest of its part. A retired partial never
 * comes back, so the level follows every lull at once, and a rise only slowly.
 */
final class Masking {
  /** A 24-bit file's last bits. */
  static final float FLOOR_AMPLITUDE = 1e-6f;

  private static final double UNDER_LEVEL_DB = -75;
  private static final double RISE_DB_A_SECOND = 60;
  private static final double AVERAGE_SECONDS = 0.04;

  /** A level needs only some of the frames. An odd step favours no pitch. */
  private static final int STEP = 7;

  private final double share = Decibels.toGain(2 * UNDER_LEVEL_DB);
  private final double rise;
  private final double smoothing;
  private double power;
  private double maskedPower;

  Masking(double sampleRateHz) {
    double blockSeconds = Performer.BLOCK_FRAMES / sampleRateHz;
    rise = Decibels.toGain(2 * RISE_DB_A_SECOND * blockSeconds);
    smoothing = blockSeconds / AVERAGE_SECONDS;
  }

  void reset() {
    power = 0;
    maskedPower = 0;
  }

  /** The mean power of a block that is silent before one of its frames. */
  static double powerOf(float[] block, int firstFrame) {
    float sum = 0;
    for (int n = firstFrame; n < block.length; n += STEP) {
      sum += block[n] * block[n];
    }
    return sum * STEP / block.length;
  }

  /** Takes in the power of the block just played, and returns the amplitude now inaudible. */
  float after(double blockPower) {
    power += smoothing * (blockPower - power);
    double floor = FLOOR_AMPLITUDE * FLOOR_AMPLITUDE;
    maskedPower = Math.max(floor, Math.min(share * power, rise * maskedPower));
    return (float) Math.sqrt(maskedPower);
  }
}
