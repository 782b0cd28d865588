package dev.tonewood.string.modal;

import dev.tonewood.dsp.signal.Blocks;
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
    Blocks.clear(spans.cosineSum, 0, Spans.LONGEST_HALF);
    Blocks.clear(spans.cosineSlope, 0, Spans.LONGEST_HALF);
    Blocks.clear(spans.sineSum, 0, Spans.LONGEST_HALF);
    Blocks.clear(spans.sineSlope, 0, Spans.LONGEST_HALF);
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
    spans.addEdges(bank, ringing, count, bank.spanFrames / 2);
    unfold(spans, bank.spanFrames / 2, output, at + bank.spanFrames / 2);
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

  // One scalar pass is quicker than the four short ones that C2 could vectorise.
  private static void unfold(Spans spans, int half, float[] output, int middle) {
    float[] sum = spans.sineSum;
    float[] slope = spans.sineSlope;
    float sumBefore = sum[0];
    float slopeBefore = slope[0];
    for (int i = 0; i < half; i++) {
      float even = spans.cosineSum[i] - Spans.TIMES[i] * (slopeBefore - slope[i + 1]);
      float odd = Spans.TIMES[i] * spans.cosineSlope[i] - (sumBefore - sum[i + 1]);
      sumBefore = sum[i];
      slopeBefore = slope[i];
      output[middle + i] = even + odd;
      output[middle - 1 - i] = even - odd;
    }
  }
}
