package dev.tonewood.string.modal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The span kernel on the Vector API, with its sums in registers. */
final class VectorSpanKernel implements SpanKernel {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void sum(Spans spans, PartialBank bank, int[] ringing, int count, float[] output, int at) {
    int half = bank.spanFrames / 2;
    for (int i = 0; i < half; i += 4 * LANES) {
      sumFourVectors(
          bank.cosines, ringing, count, spans.envelopes, 0, spans.cosineSum, spans.cosineSlope, i);
      sumFourVectors(
          bank.cosines, ringing, count, spans.envelopes, 2, spans.sineSum, spans.sineSlope, i);
    }
    spans.takeSines(bank, ringing, count);
    toHalves(spans, half);
    spans.joinHalves(half, output, at);
  }

  private static void sumFourVectors(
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
    FloatVector sum2 = sum0;
    FloatVector sum3 = sum0;
    FloatVector slope0 = sum0;
    FloatVector slope1 = sum0;
    FloatVector slope2 = sum0;
    FloatVector slope3 = sum0;
    for (int k = 0; k < count; k++) {
      float[] carrier = carriers[ringing[k]];
      FloatVector a = FloatVector.broadcast(SPECIES, envelopes[4 * k + part]);
      FloatVector b = FloatVector.broadcast(SPECIES, envelopes[4 * k + part + 1]);
      FloatVector x0 = FloatVector.fromArray(SPECIES, carrier, i);
      FloatVector x1 = FloatVector.fromArray(SPECIES, carrier, i + LANES);
      FloatVector x2 = FloatVector.fromArray(SPECIES, carrier, i + 2 * LANES);
      FloatVector x3 = FloatVector.fromArray(SPECIES, carrier, i + 3 * LANES);
      sum0 = sum0.add(a.mul(x0));
      sum1 = sum1.add(a.mul(x1));
      sum2 = sum2.add(a.mul(x2));
      sum3 = sum3.add(a.mul(x3));
      slope0 = slope0.add(b.mul(x0));
      slope1 = slope1.add(b.mul(x1));
      slope2 = slope2.add(b.mul(x2));
      slope3 = slope3.add(b.mul(x3));
    }
    sum0.intoArray(sum, i);
    sum1.intoArray(sum, i + LANES);
    sum2.intoArray(sum, i + 2 * LANES);
    sum3.intoArray(sum, i + 3 * LANES);
    slope0.intoArray(slope, i);
    slope1.intoArray(slope, i + LANES);
    slope2.intoArray(slope, i + 2 * LANES);
    slope3.intoArray(slope, i + 3 * LANES);
  }

  private static void toHalves(Spans spans, int half) {
    for (int i = 0; i < half; i += LANES) {
      FloatVector time = FloatVector.fromArray(SPECIES, Spans.TIMES, i);
      FloatVector even =
          FloatVector.fromArray(SPECIES, spans.cosineSum, i)
              .sub(time.mul(FloatVector.fromArray(SPECIES, spans.sineSlope, i)));
      FloatVector odd =
          time.mul(FloatVector.fromArray(SPECIES, spans.cosineSlope, i))
              .sub(FloatVector.fromArray(SPECIES, spans.sineSum, i));
      even.add(odd).intoArray(spans.cosineSum, i);
      even.sub(odd).intoArray(spans.sineSum, i);
    }
  }
}
