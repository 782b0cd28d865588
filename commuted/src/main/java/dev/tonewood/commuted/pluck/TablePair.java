package dev.tonewood.commuted.pluck;

import dev.tonewood.dsp.kernel.MixKernels;

/** A signal that is the sum of two tables of one length, each with a gain. */
final class TablePair {
  private static final float[] NO_TABLE = {};

  private float[] one = NO_TABLE;
  private float[] other = NO_TABLE;
  private float oneGain;
  private float otherGain;

  void set(float[] newOne, double newOneGain, float[] newOther, double newOtherGain) {
    one = newOne;
    other = newOther;
    oneGain = (float) newOneGain;
    otherGain = (float) newOtherGain;
  }

  void setTo(TablePair pair) {
    set(pair.one, pair.oneGain, pair.other, pair.otherGain);
  }

  void clear() {
    set(NO_TABLE, 0, NO_TABLE, 0);
  }

  int frames() {
    return one.length;
  }

  float at(int n) {
    return n >= 0 && n < one.length ? oneGain * one[n] + otherGain * other[n] : 0;
  }

  /** Adds its frames from {@code start} on, which may be negative, to a span of a row. */
  void add(int start, float gain, Scratch scratch, float[] out, int from, int to) {
    int first = from + Math.max(0, -start);
    int end = Math.min(to, from + one.length - start);
    if (first < end) {
      System.arraycopy(one, start + first - from, scratch.first, first, end - first);
      System.arraycopy(other, start + first - from, scratch.second, first, end - first);
      MixKernels.SHARED
          .current()
          .addPair(
              scratch.first, gain * oneGain, scratch.second, gain * otherGain, out, first, end);
    }
  }
}
