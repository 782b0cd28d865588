package dev.tonewood.string.modal;

import java.util.Arrays;

/**
 * The span kernel as loops that C2 vectorises by itself. It does so only for short loop bodies in
 * which every array has the same index. That is why each carrier has arrays of its own, and why a
 * pass takes two partials: with four, JDK 17 leaves the loop scalar and five times slower.
 */
final class PlainSpanKernel implements SpanKernel {
  @Override
  public void sum(Spans spans, PartialBank bank, int[] ringing, int count, float[] output, int at) {
    float[] envelopes = spans.envelopes;
    Arrays.fill(envelopes, 4 * count, 4 * count + 4, 0);
    Arrays.fill(spans.cosineSum, 0);
    Arrays.fill(spans.cosineSlope, 0);
    Arrays.fill(spans.sineSum, 0);
    Arrays.fill(spans.sineSlope, 0);
    for (int i = 0; i < count; i += 2) {
      // An odd one out is paired with itself, under an envelope of zero.
      int one = ringing[i];
      int other = ringing[Math.min(i + 1, count - 1)];
      addTwo(
          bank.cosines[one],
          bank.cosines[other],
          envelopes,
          4 * i,
          spans.cosineSum,
          spans.cosineSlope);
      addTwo(
          bank.cosines[one],
          bank.cosines[other],
          envelopes,
          4 * i + 2,
          spans.sineSum,
          spans.sineSlope);
    }
    int half = bank.spanFrames / 2;
    spans.takeSines(bank, ringing, count);
    toHalves(spans.cosineSum, spans.cosineSlope, spans.sineSum, spans.sineSlope, half);
    spans.joinHalves(half, output, at);
  }

  private static void addTwo(
      float[] one, float[] other, float[] envelopes, int at, float[] sum, float[] slope) {
    float oneLevel = envelopes[at];
    float oneSlope = envelopes[at + 1];
    float otherLevel = envelopes[at + 4];
    float otherSlope = envelopes[at + 5];
    for (int i = 0; i < one.length; i++) {
      float x = one[i];
      float y = other[i];
      sum[i] = sum[i] + oneLevel * x + otherLevel * y;
      slope[i] = slope[i] + oneSlope * x + otherSlope * y;
    }
  }

  private static void toHalves(
      float[] cosineSum, float[] cosineSlope, float[] sineSum, float[] sineSlope, int half) {
    for (int i = 0; i < half; i++) {
      float time = Spans.TIMES[i];
      float even = cosineSum[i] - time * sineSlope[i];
      float odd = time * cosineSlope[i] - sineSum[i];
      cosineSum[i] = even + odd;
      sineSum[i] = even - odd;
    }
  }
}
