package dev.tonewood.string.modal;

import dev.tonewood.dsp.kernel.Apart;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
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
  private static final VectorShuffle<Float> BACKWARDS =
      VectorShuffle.fromOp(SPECIES, lane -> LANES - 1 - lane);

  private final MethodHandle unfold = Apart.method(MethodHandles.lookup(), "unfold");

  @Override
  public void sum(Spans spans, PartialBank bank, int[] ringing, int count, float[] output, int at) {
    int half = bank.spanFrames / 2;
    for (int i = 0; i < half; i += 4 * LANES) {
      sumFourVectors(spans, true, bank.cosines, ringing, count, i);
      sumFourVectors(spans, false, bank.cosines, ringing, count, i);
    }
    spans.sineSum[0] = spans.sineSum[1];
    spans.sineSlope[0] = spans.sineSlope[1];
    spans.addEdges(bank, ringing, count, half + 1);
    try {
      unfold.invokeExact(spans, half, output, at + half);
    } catch (Throwable thrown) {
      throw Apart.unchecked(thrown);
    }
  }

  private static void sumFourVectors(
      Spans spans, boolean sines, float[][] carriers, int[] ringing, int count, int i) {
    float[] envelopes = spans.envelopes;
    int part = sines ? 2 : 0;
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
    float[] sum = sines ? spans.sineSum : spans.cosineSum;
    float[] slope = sines ? spans.sineSlope : spans.cosineSlope;
    int to = sines ? i + 1 : i;
    sum0.intoArray(sum, to);
    sum1.intoArray(sum, to + LANES);
    sum2.intoArray(sum, to + 2 * LANES);
    sum3.intoArray(sum, to + 3 * LANES);
    slope0.intoArray(slope, to);
    slope1.intoArray(slope, to + LANES);
    slope2.intoArray(slope, to + 2 * LANES);
    slope3.intoArray(slope, to + 3 * LANES);
  }

  static void unfold(Spans spans, int half, float[] output, int middle) {
    for (int i = 0; i < half; i += LANES) {
      FloatVector time = FloatVector.fromArray(SPECIES, Spans.TIMES, i);
      FloatVector sine =
          FloatVector.fromArray(SPECIES, spans.sineSum, i)
              .sub(FloatVector.fromArray(SPECIES, spans.sineSum, i + 2));
      FloatVector sineSlope =
          FloatVector.fromArray(SPECIES, spans.sineSlope, i)
              .sub(FloatVector.fromArray(SPECIES, spans.sineSlope, i + 2));
      FloatVector even =
          FloatVector.fromArray(SPECIES, spans.cosineSum, i).sub(time.mul(sineSlope));
      FloatVector odd = time.mul(FloatVector.fromArray(SPECIES, spans.cosineSlope, i)).sub(sine);
      even.add(odd).intoArray(output, middle + i);
      even.sub(odd).rearrange(BACKWARDS).intoArray(output, middle - LANES - i);
    }
  }
}
