package dev.tonewood.string.loop;

import java.util.Arrays;

/** A sparse FIR filter: {@code y[n] = sum of gains[t] x[n + offsets[t]]}. */
final class Taps {
  /** In frames, in any order. One of them is 0. */
  final int[] offsets;

  final float[] gains;

  /** How many frames it looks ahead. */
  final int ahead;

  /** How many frames it looks back. */
  final int behind;

  Taps(int[] offsets, float[] gains) {
    this.offsets = offsets;
    this.gains = gains;
    int most = 0;
    int least = 0;
    for (int offset : offsets) {
      most = Math.max(most, offset);
      least = Math.min(least, offset);
    }
    ahead = most;
    behind = -least;
  }

  /** A plain gain. */
  static Taps gain(double gain) {
    return new Taps(new int[1], new float[] {(float) gain});
  }

  /** An odd number of gains, {@code stride} frames apart. */
  static Taps spaced(int stride, double[] gains) {
    int[] offsets = new int[gains.length];
    float[] narrowed = new float[gains.length];
    for (int t = 0; t < gains.length; t++) {
      offsets[t] = (t - gains.length / 2) * stride;
      narrowed[t] = (float) gains[t];
    }
    return new Taps(offsets, narrowed);
  }

  /** These taps, and then two more. */
  Taps withPair(int offset, double gain, int otherOffset, double otherGain) {
    int count = offsets.length;
    int[] moreOffsets = Arrays.copyOf(offsets, count + 2);
    float[] moreGains = Arrays.copyOf(gains, count + 2);
    moreOffsets[count] = offset;
    moreGains[count] = (float) gain;
    moreOffsets[count + 1] = otherOffset;
    moreGains[count + 1] = (float) otherGain;
    return new Taps(moreOffsets, moreGains);
  }

  /** How far it delays a sinusoid, in radians. */
  double lagAt(double radiansAFrame) {
    double re = 0;
    double im = 0;
    for (int t = 0; t < gains.length; t++) {
      re += gains[t] * Math.cos(radiansAFrame * offsets[t]);
      im -= gains[t] * Math.sin(radiansAFrame * offsets[t]);
    }
    return Math.atan2(im, re);
  }
}
