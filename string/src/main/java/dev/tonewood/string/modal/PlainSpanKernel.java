package dev.tonewood.string.modal;

import java.util.Arrays;

/**
 * The span kernel as loops that C2 vectorises by itself. It does so only for short loop bodies in
 * which every array has the same index, which is why each carrier has arrays of its own.
 */
final class PlainSpanKernel implements SpanKernel {
  /** Partials in one pass. */
  static final int GROUP = 4;

  @Override
  public void sum(Spans spans, PartialBank bank, int[] ringing, int count, float[] output, int at) {
    int half = bank.spanFrames / 2;
    Arrays.fill(spans.envelopes, 4 * count, 4 * (count + GROUP), 0);
    Arrays.fill(spans.cosineSum, 0);
    Arrays.fill(spans.cosineSlope, 0);
    Arrays.fill(spans.sineSum, 0);
    Arrays.fill(spans.sineSlope, 0);
    for (int i = 0; i < count; i += GROUP) {
      addGroup(
          bank.cosines, ringing, i, count, spans.envelopes, 0, spans.cosineSum, spans.cosineSlope);
      addGroup(bank.sines, ringing, i, count, spans.envelopes, 2, spans.sineSum, spans.sineSlope);
    }
    unfold(spans, half, output, at + half);
  }

  private static void addGroup(
      float[][] carriers,
      int[] ringing,
      int first,
      int count,
      float[] envelopes,
      int part,
      float[] sum,
      float[] slope) {
    // A short group repeats its last carrier, under an envelope of zero.
    float[] c0 = carriers[ringing[first]];
    float[] c1 = carriers[ringing[Math.min(first + 1, count - 1)]];
    float[] c2 = carriers[ringing[Math.min(first + 2, count - 1)]];
    float[] c3 = carriers[ringing[Math.min(first + 3, count - 1)]];
    int e = 4 * first + part;
    float a0 = envelopes[e];
    float b0 = envelopes[e + 1];
    float a1 = envelopes[e + 4];
    float b1 = envelopes[e + 5];
    float a2 = envelopes[e + 8];
    float b2 = envelopes[e + 9];
    float a3 = envelopes[e + 12];
    float b3 = envelopes[e + 13];
    for (int i = 0; i < c0.length; i++) {
      float x0 = c0[i];
      float x1 = c1[i];
      float x2 = c2[i];
      float x3 = c3[i];
      sum[i] = sum[i] + a0 * x0 + a1 * x1 + a2 * x2 + a3 * x3;
      slope[i] = slope[i] + b0 * x0 + b1 * x1 + b2 * x2 + b3 * x3;
    }
  }

  private static void unfold(Spans spans, int half, float[] output, int middle) {
    for (int i = 0; i < half; i++) {
      float even = spans.cosineSum[i] - Spans.TIMES[i] * spans.sineSlope[i];
      float odd = Spans.TIMES[i] * spans.cosineSlope[i] - spans.sineSum[i];
      output[middle + i] = even + odd;
      output[middle - 1 - i] = even - odd;
    }
  }
}
