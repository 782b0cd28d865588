package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.dsp.Mode;
import java.util.List;

/**
 * Tells from what a body has been fed whether it could still be heard. The body itself is never
 * asked, so that it may run later, on another thread.
 */
final class RingOut {
  /** A resonance may stand this far over what drives it and still end under the floor. */
  private static final double HEADROOM_POWER = 10;

  private static final double NEPERS_IN_60_DB = Math.log(1000);

  private final double longestModeSeconds;
  private final double tailSeconds;
  private final double blockSeconds;
  private double bodyRing;
  private double keptABlock;
  private double power;

  RingOut(List<Mode> modes, double tailSeconds, double sampleRateHz) {
    double longest = 0;
    for (Mode mode : modes) {
      longest = Math.max(longest, mode.t60Seconds());
    }
    longestModeSeconds = longest;
    this.tailSeconds = tailSeconds;
    blockSeconds = Performer.BLOCK_FRAMES / sampleRateHz;
  }

  /** Takes in the mean power of a block of the strings. */
  void feed(double blockPower, double newBodyRing) {
    if (newBodyRing != bodyRing) {
      bodyRing = newBodyRing;
      double t60Seconds = Math.max(tailSeconds, longestModeSeconds * bodyRing);
      keptABlock = Math.exp(-2 * NEPERS_IN_60_DB * blockSeconds / t60Seconds);
    }
    power = keptABlock * Math.max(power, HEADROOM_POWER * blockPower);
  }

  boolean isAudible() {
    return power > Masking.FLOOR_AMPLITUDE * Masking.FLOOR_AMPLITUDE;
  }

  void reset() {
    power = 0;
  }
}
