package dev.tonewood.string.modal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The span kernel on the Vector API, with its sums in registers. */
final class VectorSpanKernel implements SpanKernel {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final VectorShuffle<Float> REVERSED =
      VectorShuffle.fromOp(SPECIES, lane -> LANES - 1 - lane);

  @Override
  public void sum(Spans spans, PartialBank bank, int[] ringing, int count, float[] output, int at) {
    int half = bank.spanFrames / 2;
    for (int i = 0; i < half; i += 2 * LANES) {
      sumTwoVectors(
          bank.cosines, ringing, count, spans.envelopes, 0, spans.cosineSum, spans.cosineSlope, i);
      sumTwoVectors(
          bank.sines, ringing, count, spans.envelopes, 2, spans.sineSum, spans.sineSlope, i);
    }
    unfold(spans, half, output, at + half);
  }

  private static void sumTwoVectors(
      float[][] carriers,
      int[] ringing,
      int count,
      float[] envelopes,
      int part,
      float[] sum,
      float[] slope,
      int i) {
    FloatVector sum0 = FloatVector.zero(SPECIES);
    FloatVector sum1 = sum0;
    FloatVector slope0 = sum0;
    FloatVector slope1 = sum0;
    for (int k = 0; k < count; k++) {
      float[] carrier = carriers[ringing[k]];
      FloatVector x0 = FloatVector.fromArray(SPECIES, carrier, i);
      FloatVector x1 = FloatVector.fromArray(SPECIES, carrier, i + LANES);
      FloatVector a = FloatVector.broadcast(SPECIES, envelopes[4 * k + part]);
      FloatVector b = FloatVector.broadcast(SPECIES, envelopes[4 * k + part + 1]);
      sum0 = sum0.add(a.mul(x0));
      sum1 = sum1.add(a.mul(x1));
      slope0 = slope0.add(b.mul(x0));
      slope1 = slope1.add(b.mul(x1));
    }
    sum0.intoArray(sum, i);
    sum1.intoArray(sum, i + LANES);
    slope0.intoArray(slope, i);
    slope1.intoArray(slope, i + LANES);
  }

  private static void unfold(Spans spans, int half, float[] output, int middle) {
    for (int i = 0; i < half; i += LANES) {
      FloatVector time = FloatVector.fromArray(SPECIES, Spans.TIMES, i);
      FloatVector even =
          FloatVector.fromArray(SPECIES, spans.cosineSum, i)
              .sub(time.mul(FloatVector.fromArray(SPECIES, spans.sineSlope, i)));
      FloatVector odd =
          time.mul(FloatVector.fromArray(SPECIES, spans.cosineSlope, i))
              .sub(FloatVector.fromArray(SPECIES, spans.sineSum, i));
      even.add(odd).intoArray(output, middle + i);
      even.sub(odd).rearrange(REVERSED).intoArray(output, middle - LANES - i);
    }
  }
}
