package dev.tonewood.string.modal;

import java.util.Arrays;

/**
 * Plays attacks back. A bent one is read faster or slower, as a tape is, which moves each partial
 * by just the ratio that the ringing string then goes on with. One thread may share this working
 * space among many strings.
 */
public final class Replay {
  /** Lagrange's polynomial through six frames errs by -80 dB at a twelfth of the sample rate. */
  private static final int TAPS = 6;

  private static final int TAPS_BEFORE = TAPS / 2 - 1;
  private static final int PHASE_BITS = 9;
  private static final int FRACTION_BITS = 32;
  private static final long HALF_A_PHASE = 1L << (FRACTION_BITS - PHASE_BITS - 1);

  /** The fastest that an attack is read: four octaves up. Past that it is left out. */
  private static final int HIGHEST_RATIO = 16;

  /** The stretch of a bent stroke that one hop reads: each frame's mid, and then its side. */
  private final float[] mixed;

  /** Quicker to read than an index is to convert. */
  private final float[] frameNumbers;

  private final float[] weights = new float[TAPS << PHASE_BITS];

  public Replay(int mostHopFrames) {
    mixed = new float[2 * (HIGHEST_RATIO * mostHopFrames + 2 * TAPS)];
    frameNumbers = new float[mostHopFrames];
    for (int n = 0; n < mostHopFrames; n++) {
      frameNumbers[n] = n;
    }
    for (int i = 0; i < weights.length; i++) {
      int phase = i / TAPS;
      weights[i] = (float) lagrange(i % TAPS, TAPS_BEFORE + (double) phase / (1 << PHASE_BITS));
    }
  }

  /**
   * Adds a stroke to a span of a block. How a hop is divided makes no difference.
   *
   * @param hopFrame the frame of the hop at which the block starts
   */
  public void add(Blend stroke, int hopFrame, float[] mid, float[] side, int from, int to) {
    int whole = (int) stroke.position;
    int played = hopFrame + from - stroke.firstFrame;
    if (stroke.ratio == 1 && whole == stroke.position) {
      addStraight(stroke, whole + played - from, hopFrame, mid, side, from, to);
    } else if (stroke.ratio <= HIGHEST_RATIO) {
      long step = (long) (stroke.ratio * 0x1p32);
      long place = (long) ((stroke.position - whole) * 0x1p32) + HALF_A_PHASE + played * step;
      int first = whole + (int) (place >>> FRACTION_BITS) - TAPS_BEFORE;
      mix(stroke, 2 * first, 2 * ((int) (stroke.ratio * (to - from)) + TAPS + 2));
      addBent(place & 0xFFFF_FFFFL, step, stroke.riseAFrame(), hopFrame, mid, side, from, to);
    }
  }

  // The block starts at the attack's frame {@code start}. An attack is silent beyond its ends.
  private void addStraight(
      Blend stroke, int start, int hopFrame, float[] mid, float[] side, int from, int to) {
    short[] soft = stroke.soft.sound();
    short[] hard = stroke.hard.sound();
    float softGain = stroke.softGain * stroke.soft.soundStep();
    float hardGain = stroke.hardGain * stroke.hard.soundStep();
    float rise = stroke.riseAFrame();
    int end = Math.min(to, soft.length / 2 - start);
    for (int n = from; n < end; n++) {
      int i = 2 * (start + n);
      float gain = 1 + rise * frameNumbers[hopFrame + n];
      mid[n] += gain * (softGain * soft[i] + hardGain * hard[i]);
      side[n] += gain * (softGain * soft[i + 1] + hardGain * hard[i + 1]);
    }
  }

  private void mix(Blend stroke, int start, int count) {
    short[] soft = stroke.soft.sound();
    short[] hard = stroke.hard.sound();
    float softGain = stroke.softGain * stroke.soft.soundStep();
    float hardGain = stroke.hardGain * stroke.hard.soundStep();
    int end = Math.min(soft.length, start + count);
    if (start < 0 || end < start + count) {
      Arrays.fill(mixed, 0, count, 0);
    }
    for (int n = Math.max(0, start); n < end; n++) {
      mixed[n - start] = softGain * soft[n] + hardGain * hard[n];
    }
  }

  private void addBent(
      long firstPlace,
      long step,
      float rise,
      int hopFrame,
      float[] mid,
      float[] side,
      int from,
      int to) {
    long place = firstPlace;
    float[] x = mixed;
    float[] w = weights;
    for (int n = from; n < to; n++, place += step) {
      int i = 2 * (int) (place >>> FRACTION_BITS);
      int k = TAPS * ((int) place >>> (FRACTION_BITS - PHASE_BITS));
      float a = w[k], b = w[k + 1], c = w[k + 2], d = w[k + 3], e = w[k + 4], f = w[k + 5];
      float midSum =
          (a * x[i] + b * x[i + 2] + c * x[i + 4]) + (d * x[i + 6] + e * x[i + 8] + f * x[i + 10]);
      float sideSum =
          (a * x[i + 1] + b * x[i + 3] + c * x[i + 5])
              + (d * x[i + 7] + e * x[i + 9] + f * x[i + 11]);
      float gain = 1 + rise * frameNumbers[hopFrame + n];
      mid[n] += gain * midSum;
      side[n] += gain * sideSum;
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
