package dev.tonewood.string.modal;

import java.util.Arrays;

/**
 * Plays attacks back. A bent one is read faster or slower, as a tape is, which moves each partial
 * by just the ratio that the ringing string then goes on with. One thread may share this working
 * space among many strings. Every signal here has each frame's mid and then its side.
 */
public final class Replay {
  /** Lagrange's polynomial through six frames errs by -80 dB at a twelfth of the sample rate. */
  private static final int TAPS = 6;

  private static final int TAPS_BEFORE = TAPS / 2 - 1;
  private static final int PHASE_BITS = 9;
  private static final int FRACTION_BITS = 32;

  /** The fastest that an attack is read: four octaves up. Past that it is left out. */
  private static final int HIGHEST_RATIO = 16;

  // Each attack's stretch is copied here, since the compiler vectorises only loops with one index.
  private final float[] soft;
  private final float[] hard;
  private final float[] shares;
  private final float[] weights = new float[TAPS << PHASE_BITS];

  public Replay(int hopFrames) {
    soft = new float[2 * (HIGHEST_RATIO * hopFrames + 2 * TAPS)];
    hard = new float[soft.length];
    shares = new float[2 * hopFrames];
    for (int n = 0; n < hopFrames; n++) {
      shares[2 * n] = (float) n / hopFrames;
      shares[2 * n + 1] = shares[2 * n];
    }
    for (int i = 0; i < weights.length; i++) {
      int phase = i / TAPS;
      weights[i] = (float) lagrange(i % TAPS, TAPS_BEFORE + (double) phase / (1 << PHASE_BITS));
    }
  }

  /**
   * Adds a stroke to a hop, from one of its frames to its end, and moves the stroke on.
   *
   * @param ratio how many of the attacks' frames pass in one of the hop's
   * @param endGain what a damper leaves, reached in a straight line across the whole hop
   */
  public void add(Blend stroke, double ratio, float endGain, float[] hop, int fromFrame) {
    int whole = (int) stroke.position;
    int frames = shares.length / 2 - fromFrame;
    if (ratio == 1 && whole == stroke.position) {
      mix(stroke, 2 * whole, 2 * fromFrame, 2 * frames);
      addRamped(soft, endGain - 1, shares, hop, 2 * fromFrame);
    } else if (ratio <= HIGHEST_RATIO) {
      mix(stroke, 2 * (whole - TAPS_BEFORE), 0, 2 * ((int) (ratio * frames) + TAPS + 2));
      interpolate(stroke.position - whole, ratio, 2 * fromFrame);
      addRamped(hard, endGain - 1, shares, hop, 2 * fromFrame);
    }
    stroke.moveOn(ratio * frames, endGain);
  }

  // The mix is left in soft.
  private void mix(Blend stroke, int start, int at, int count) {
    copy(stroke.soft.sound(), start, soft, at, count);
    copy(stroke.hard.sound(), start, hard, at, count);
    weigh(soft, stroke.softGain, hard, stroke.hardGain, at, at + count);
  }

  // A signal is silent beyond its ends.
  private static void copy(float[] signal, int start, float[] into, int at, int count) {
    int before = Math.max(0, -start);
    int inside = Math.max(0, Math.min(signal.length, start + count) - start - before);
    if (inside < count) {
      Arrays.fill(into, at, at + count, 0);
    }
    System.arraycopy(signal, Math.min(signal.length, start + before), into, at + before, inside);
  }

  private static void weigh(
      float[] sum, float gain, float[] other, float otherGain, int from, int to) {
    for (int n = from; n < to; n++) {
      sum[n] = gain * sum[n] + otherGain * other[n];
    }
  }

  private static void addRamped(float[] signal, float rise, float[] shares, float[] sum, int from) {
    for (int n = from; n < shares.length; n++) {
      sum[n] += signal[n] * (1 + rise * shares[n]);
    }
  }

  // From soft into hard.
  private void interpolate(double fraction, double ratio, int from) {
    long place = (long) (fraction * 0x1p32) + (1L << (FRACTION_BITS - PHASE_BITS - 1));
    long step = (long) (ratio * 0x1p32);
    float[] x = soft;
    float[] w = weights;
    for (int n = from; n < shares.length; n += 2, place += step) {
      int i = 2 * (int) (place >>> FRACTION_BITS);
      int k = TAPS * ((int) place >>> (FRACTION_BITS - PHASE_BITS));
      float a = w[k], b = w[k + 1], c = w[k + 2], d = w[k + 3], e = w[k + 4], f = w[k + 5];
      float mid =
          (a * x[i] + b * x[i + 2] + c * x[i + 4]) + (d * x[i + 6] + e * x[i + 8] + f * x[i + 10]);
      float side =
          (a * x[i + 1] + b * x[i + 3] + c * x[i + 5])
              + (d * x[i + 7] + e * x[i + 9] + f * x[i + 11]);
      hard[n] = mid;
      hard[n + 1] = side;
    }
  }

  private static double lagrange(int tap, double place) {
    double weight = 1;
    for (int other = 0; other < TAPS; other++) {
      weight *= other == tap ? 1 : (place - other) / (tap - other);
    }
    return weight;
  }
}
