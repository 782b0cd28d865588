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

  /** The fastest that an attack is read: four octaves up. Past that it is left out. */
  private static final int HIGHEST_RATIO = 16;

  // Each signal's stretch is copied here, since the compiler vectorises only loops with one index.
  private final float[] first;
  private final float[] second;
  private final float[] interpolated;
  private final float[] shares;
  private final float[] weights = new float[TAPS << PHASE_BITS];

  public Replay(int hopFrames) {
    first = new float[HIGHEST_RATIO * hopFrames + 2 * TAPS];
    second = new float[first.length];
    interpolated = new float[hopFrames];
    shares = new float[hopFrames];
    for (int n = 0; n < hopFrames; n++) {
      shares[n] = (float) n / hopFrames;
    }
    for (int i = 0; i < weights.length; i++) {
      int phase = i / TAPS;
      weights[i] = (float) lagrange(i % TAPS, TAPS_BEFORE + (double) phase / (1 << PHASE_BITS));
    }
  }

  /**
   * Adds a mix of two signals to a hop, from one of its frames to its end.
   *
   * @param position where in the signals to begin
   * @param ratio how many of their frames pass in one of the hop's
   * @param endGain reached in a straight line across the whole hop
   */
  public void add(
      float[] one,
      float oneGain,
      float[] other,
      float otherGain,
      double position,
      double ratio,
      float endGain,
      float[] hop,
      int from) {
    int whole = (int) position;
    int to = shares.length;
    if (ratio == 1 && whole == position) {
      copy(one, whole, first, from, to - from);
      copy(other, whole, second, from, to - from);
      mix(first, oneGain, second, otherGain, from, to);
      addRamped(first, endGain - 1, shares, hop, from, to);
    } else if (ratio <= HIGHEST_RATIO) {
      int count = (int) (ratio * (to - from)) + TAPS + 2;
      copy(one, whole - TAPS_BEFORE, first, 0, count);
      copy(other, whole - TAPS_BEFORE, second, 0, count);
      mix(first, oneGain, second, otherGain, 0, count);
      interpolate(position - whole, ratio, from, to);
      addRamped(interpolated, endGain - 1, shares, hop, from, to);
    }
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

  private static void mix(
      float[] sum, float gain, float[] other, float otherGain, int from, int to) {
    for (int n = from; n < to; n++) {
      sum[n] = gain * sum[n] + otherGain * other[n];
    }
  }

  private static void addRamped(
      float[] signal, float rise, float[] shares, float[] sum, int from, int to) {
    for (int n = from; n < to; n++) {
      sum[n] += signal[n] * (1 + rise * shares[n]);
    }
  }

  private void interpolate(double position, double ratio, int from, int to) {
    long place = (long) (position * 0x1p32) + (1L << (FRACTION_BITS - PHASE_BITS - 1));
    long step = (long) (ratio * 0x1p32);
    float[] x = first;
    float[] w = weights;
    for (int n = from; n < to; n++, place += step) {
      int i = (int) (place >>> FRACTION_BITS);
      int k = TAPS * ((int) place >>> (FRACTION_BITS - PHASE_BITS));
      interpolated[n] =
          (w[k] * x[i] + w[k + 1] * x[i + 1] + w[k + 2] * x[i + 2])
              + (w[k + 3] * x[i + 3] + w[k + 4] * x[i + 4] + w[k + 5] * x[i + 5]);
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
