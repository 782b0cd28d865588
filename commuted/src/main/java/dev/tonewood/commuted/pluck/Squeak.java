package dev.tonewood.commuted.pluck;

import java.util.Arrays;

/**
 * A finger that slides along a wound string (Pakarinen, Penttinen and Bank, "Analysis of handling
 * noises on wound strings", 2007). Each winding gives a tick, so the pitch follows the hand's
 * speed, and the string's longitudinal modes ring at fixed pitches. The figures are read from two
 * recorded slides, whose ticks rise to 4 kHz and whose strongest mode is near 2.2 kHz.
 */
final class Squeak {
  // The fixed modes: a broad one and a narrow one.
  private static final double[] MODE_HZ = {2200, 4000};
  private static final double[] BANDWIDTH_HZ = {1100, 350};
  private static final double[] MODE_GAIN = {1, 0.12};

  /** The rate of ticks where the hand starts and stops, against its fastest. */
  private static final double SLOWEST = 0.2;

  // How unevenly skin catches: in the time to the next winding, and in each tick's strength.
  private static final double JITTER = 0.12;
  private static final double ROUGHNESS = 0.7;

  private final double sampleRateHz;
  private final Variation variation = new Variation();
  private final float[] a1 = new float[MODE_HZ.length];
  private final float[] a2 = new float[MODE_HZ.length];
  private final float[] gains = new float[MODE_HZ.length];
  private final float[] last = new float[MODE_HZ.length];
  private final float[] beforeLast = new float[MODE_HZ.length];
  private int frames;
  private int done;
  private double windingsAFrame;
  private double strength;
  private double toNextWinding;
  private float carried;

  Squeak(double sampleRateHz) {
    this.sampleRateHz = sampleRateHz;
    for (int m = 0; m < MODE_HZ.length; m++) {
      double radius = Math.exp(-Math.PI * BANDWIDTH_HZ[m] / sampleRateHz);
      a1[m] = (float) (-2 * radius * Math.cos(2 * Math.PI * MODE_HZ[m] / sampleRateHz));
      a2[m] = (float) (radius * radius);
      gains[m] = (float) MODE_GAIN[m];
    }
  }

  /**
   * Starts a slide, unless one is under way.
   *
   * @param fastestHz the windings that the finger crosses in a second, at its fastest
   * @param amplitude about the RMS level there
   */
  void start(double seconds, double fastestHz, double amplitude, long take, long frame) {
    if (!isSounding()) {
      variation.restart(take, 0, frame);
      frames = (int) (seconds * sampleRateHz);
      done = 0;
      windingsAFrame = fastestHz / sampleRateHz;
      strength = 3 * amplitude;
      toNextWinding = 0;
      carried = 0;
      Arrays.fill(last, 0);
      Arrays.fill(beforeLast, 0);
    }
  }

  void cancel() {
    done = frames;
  }

  boolean isSounding() {
    return done < frames;
  }

  void render(float[] out, int from, int to) {
    for (int n = from; n < to && done < frames; n++) {
      double time = (double) ++done / frames;
      double speed = 4 * time * (1 - time);
      double windings = windingsAFrame * (SLOWEST + (1 - SLOWEST) * speed);
      float tick = carried;
      carried = 0;
      toNextWinding -= windings;
      if (toNextWinding < 0) {
        // A tick is shared between the frames on either side of it.
        double size = strength * speed * (1 + variation.within(ROUGHNESS));
        double early = Math.min(1, -toNextWinding / windings);
        tick += (float) (size * early);
        carried = (float) (size * (1 - early));
        toNextWinding += 1 + variation.within(JITTER);
      }
      out[n] += ring(tick);
    }
  }

  // Each mode is (1 - z^-2) / (1 + a1 z^-1 + a2 z^-2), which passes no offset.
  private float ring(float tick) {
    float sum = 0;
    for (int m = 0; m < gains.length; m++) {
      float state = tick - a1[m] * last[m] - a2[m] * beforeLast[m];
      sum += gains[m] * (state - beforeLast[m]) / 2;
      beforeLast[m] = last[m];
      last[m] = state;
    }
    return sum;
  }
}
