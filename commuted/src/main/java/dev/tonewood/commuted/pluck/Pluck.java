package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.dsp.kernel.MixKernels;

/**
 * One stroke on its way into a string. The wave that leaves for the bridge comes back inverted a
 * little later, so the position's comb filter is a second, delayed read of the same tables.
 */
final class Pluck {
  private static final float[] NO_TABLE = {};

  private float[] softTable = NO_TABLE;
  private float[] hardTable = NO_TABLE;
  private float softGain;
  private float hardGain;
  private int combFrames;
  private float combDepth;
  private int position;

  void start(Stroke stroke, int newCombFrames, float newCombDepth) {
    softTable = stroke.softTable;
    hardTable = stroke.hardTable;
    softGain = stroke.softGain;
    hardGain = stroke.hardGain;
    combFrames = newCombFrames;
    combDepth = newCombDepth;
    position = 0;
  }

  void startAs(Pluck other) {
    softTable = other.softTable;
    hardTable = other.hardTable;
    softGain = other.softGain;
    hardGain = other.hardGain;
    combFrames = other.combFrames;
    combDepth = other.combDepth;
    position = other.position;
  }

  void cancel() {
    position = softTable.length + combFrames;
  }

  boolean isFeeding() {
    return position < softTable.length + combFrames;
  }

  void scale(float gain) {
    softGain *= gain;
    hardGain *= gain;
  }

  /** Adds its next frames to the bench's knock, and with the comb to its excitation. */
  void feed(Bench bench, int from, int to) {
    if (isFeeding()) {
      add(position, 1, bench, bench.knock, from, to);
      add(position - combFrames, -combDepth, bench, bench.excitation, from, to);
      position += to - from;
    }
  }

  /** Adds the wave that the rest of it will leave on a string, to bins that divide the period. */
  void foldInto(float[] bins, double periodFrames) {
    double binsAFrame = bins.length / periodFrames;
    double phase = 0;
    for (int n = position; n < softTable.length + combFrames; n++) {
      bins[(int) phase] += at(n) - combDepth * at(n - combFrames);
      phase += binsAFrame;
      phase -= phase >= bins.length ? bins.length : 0;
    }
  }

  private float at(int n) {
    return n >= 0 && n < softTable.length ? softGain * softTable[n] + hardGain * hardTable[n] : 0;
  }

  private void add(int start, float gain, Bench bench, float[] out, int from, int to) {
    int first = from + Math.max(0, -start);
    int end = Math.min(to, from + softTable.length - start);
    if (first < end) {
      System.arraycopy(softTable, start + first - from, bench.first, first, end - first);
      System.arraycopy(hardTable, start + first - from, bench.second, first, end - first);
      MixKernels.SHARED
          .current()
          .addPair(bench.first, gain * softGain, bench.second, gain * hardGain, out, first, end);
    }
  }
}
