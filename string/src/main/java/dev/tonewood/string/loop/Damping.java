package dev.tonewood.string.loop;

import java.util.Arrays;

/**
 * What the player does to a ringing loop's losses: all of them scaled, and flesh laid on the
 * string. Flesh is a filter of no phase that takes the treble first.
 */
final class Damping {
  private static final int FLESH_TAPS = 5;

  /** The wider pair of taps damps most at this frequency, and the narrower one from there up. */
  private static final double FLESH_HZ = 1500;

  static final double WIDEST_SECONDS = 1 / (2 * FLESH_HZ);

  private static final double NARROW_SHARE = 0.2;

  /** The widest pair, as a share of the period. Further out it would damp the first partial. */
  static final double WIDEST_SHARE = 1 / 12.0;

  /** Where both pairs damp most, this leaves nothing. */
  private static final float DEEPEST = 1 / 8f;

  /** A change of flesh is faded in over less than a block, since a step in the wave would click. */
  private static final int FADE_FRAMES = 200;

  private final double widestFrames;
  private final int[] offsets = new int[FLESH_TAPS];
  private final float[] gains = new float[FLESH_TAPS];
  private float lossFactor = 1;
  private float fleshNepersAFrame;
  private float formerNepersAFrame;

  /** How far behind the line's head the fade begins. */
  private long fadeBehind;

  Damping(double sampleRateHz) {
    widestFrames = sampleRateHz * WIDEST_SECONDS;
  }

  void reset() {
    lossFactor = 1;
    fleshNepersAFrame = 0;
    formerNepersAFrame = 0;
  }

  /**
   * Returns whether anything has changed.
   *
   * @param delayFrames how far behind the head the loop reads
   */
  boolean set(float newLossFactor, float newFleshNepersAFrame, int delayFrames) {
    boolean changed = lossFactor != newLossFactor || fleshNepersAFrame != newFleshNepersAFrame;
    if (fleshNepersAFrame != newFleshNepersAFrame) {
      formerNepersAFrame = fleshNepersAFrame;
      fleshNepersAFrame = newFleshNepersAFrame;
      fadeBehind = delayFrames;
    }
    lossFactor = newLossFactor;
    return changed;
  }

  /** Follows the line's head. */
  void advance(int frames) {
    fadeBehind += frames;
  }

  /** The loss filter's gains, which may be written to {@code scratch}. */
  float[] gains(Loss loss, float[] scratch) {
    if (lossFactor == 1) {
      return loss.taps().gains;
    }
    loss.scale(lossFactor, scratch);
    return scratch;
  }

  /** How far the flesh looks to either side, in a loop with this many frames to spare; or 0. */
  int reach(double periodFrames, int room) {
    boolean faded = formerNepersAFrame == 0 || fadeBehind > 2 * periodFrames + 2 * FADE_FRAMES;
    return fleshNepersAFrame == 0 && faded
        ? 0
        : (int)
            Math.max(0, Math.min(Math.min(widestFrames, WIDEST_SHARE * periodFrames), room / 2.0));
  }

  /**
   * Filters a row, whose frame {@code reach} lay {@code behind} frames behind the line's head.
   *
   * @param reach from {@link #reach}, and not 0
   */
  void flesh(
      double periodFrames,
      int reach,
      int behind,
      float[] in,
      float[] out,
      int frames,
      LoopWorkspace work) {
    int narrow = (int) Math.max(1, Math.round(NARROW_SHARE * reach));
    float last = (float) Math.min(DEEPEST, fleshNepersAFrame * periodFrames / 4);
    float former = (float) Math.min(DEEPEST, formerNepersAFrame * periodFrames / 4);
    offsets[1] = -reach;
    offsets[2] = reach;
    offsets[3] = -narrow;
    offsets[4] = narrow;
    Arrays.fill(gains, last);
    gains[0] = 1 - 4 * last;
    work.run(offsets, gains, in, reach, out, 0, frames);

    long unfaded = FADE_FRAMES - (fadeBehind - behind);
    for (int n = 0; n < Math.min(frames, unfaded); n++) {
      float change = (former - last) * Math.min(1, (unfaded - n) * (1f / FADE_FRAMES));
      int at = n + reach;
      float around = in[at - reach] + in[at + reach] + in[at - narrow] + in[at + narrow];
      out[n] += change * (around - 4 * in[at]);
    }
  }
}
