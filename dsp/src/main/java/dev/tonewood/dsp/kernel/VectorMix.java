package dev.tonewood.dsp.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Mixing on the Vector API. A block is so short that C2's own loops are half scalar. */
final class VectorMix implements MixKernel {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;

  /** Does the frames that do not fill a vector. */
  private static final PlainMix REMAINDER = new PlainMix();

  private final MethodHandle pair = Apart.method(MethodHandles.lookup(), "pair");
  private final MethodHandle ramped = Apart.method(MethodHandles.lookup(), "ramped");

  @Override
  public void addPair(
      float[] a, float gainA, float[] b, float gainB, float[] sum, int from, int to) {
    try {
      pair.invokeExact(a, gainA, b, gainB, sum, from, to);
    } catch (Throwable thrown) {
      throw Apart.unchecked(thrown);
    }
  }

  static void pair(float[] a, float gainA, float[] b, float gainB, float[] sum, int from, int to) {
    int n = from;
    for (; n <= to - FLOATS.length(); n += FLOATS.length()) {
      FloatVector.fromArray(FLOATS, a, n)
          .mul(FloatVector.broadcast(FLOATS, gainA))
          .add(FloatVector.fromArray(FLOATS, b, n).mul(FloatVector.broadcast(FLOATS, gainB)))
          .add(FloatVector.fromArray(FLOATS, sum, n))
          .intoArray(sum, n);
    }
    REMAINDER.addPair(a, gainA, b, gainB, sum, n, to);
  }

  @Override
  public void addRamped(
      float[] a,
      float startA,
      float riseA,
      float[] b,
      float startB,
      float riseB,
      float[] progress,
      float[] sum,
      int from,
      int to) {
    try {
      ramped.invokeExact(a, startA, riseA, b, startB, riseB, progress, sum, from, to);
    } catch (Throwable thrown) {
      throw Apart.unchecked(thrown);
    }
  }

  static void ramped(
      float[] a,
      float startA,
      float riseA,
      float[] b,
      float startB,
      float riseB,
      float[] progress,
      float[] sum,
      int from,
      int to) {
    int n = from;
    for (; n <= to - FLOATS.length(); n += FLOATS.length()) {
      FloatVector share = FloatVector.fromArray(FLOATS, progress, n);
      FloatVector gainA =
          share
              .mul(FloatVector.broadcast(FLOATS, riseA))
              .add(FloatVector.broadcast(FLOATS, startA));
      FloatVector gainB =
          share
              .mul(FloatVector.broadcast(FLOATS, riseB))
              .add(FloatVector.broadcast(FLOATS, startB));
      FloatVector.fromArray(FLOATS, sum, n)
          .add(FloatVector.fromArray(FLOATS, a, n).mul(gainA))
          .add(FloatVector.fromArray(FLOATS, b, n).mul(gainB))
          .intoArray(sum, n);
    }
    if (n < to) {
      REMAINDER.addRamped(a, startA, riseA, b, startB, riseB, progress, sum, n, to);
    }
  }

  @Override
  public void addStates(
      double[][] rows, double[] b0, double[] b1, int first, float[] sum, int start, int frames) {
    double[] p = rows[0], q = rows[1], r = rows[2], s = rows[3], t = rows[4], u = rows[5];
    double a = b0[first],
        b = b0[first + 1],
        c = b0[first + 2],
        d = b0[first + 3],
        e = b0[first + 4],
        f = b0[first + 5];
    double g = b1[first],
        h = b1[first + 1],
        i = b1[first + 2],
        j = b1[first + 3],
        k = b1[first + 4],
        l = b1[first + 5];
    double[] mixed = rows[STATE_ROWS];
    for (int n = 0; n < frames; n += DOUBLES.length()) {
      DoubleVector present =
          DoubleVector.fromArray(DOUBLES, p, n + 1)
              .mul(DoubleVector.broadcast(DOUBLES, a))
              .add(
                  DoubleVector.fromArray(DOUBLES, q, n + 1).mul(DoubleVector.broadcast(DOUBLES, b)))
              .add(
                  DoubleVector.fromArray(DOUBLES, r, n + 1).mul(DoubleVector.broadcast(DOUBLES, c)))
              .add(
                  DoubleVector.fromArray(DOUBLES, s, n + 1).mul(DoubleVector.broadcast(DOUBLES, d)))
              .add(
                  DoubleVector.fromArray(DOUBLES, t, n + 1).mul(DoubleVector.broadcast(DOUBLES, e)))
              .add(
                  DoubleVector.fromArray(DOUBLES, u, n + 1)
                      .mul(DoubleVector.broadcast(DOUBLES, f)));
      DoubleVector delayed =
          DoubleVector.fromArray(DOUBLES, p, n)
              .mul(DoubleVector.broadcast(DOUBLES, g))
              .add(DoubleVector.fromArray(DOUBLES, q, n).mul(DoubleVector.broadcast(DOUBLES, h)))
              .add(DoubleVector.fromArray(DOUBLES, r, n).mul(DoubleVector.broadcast(DOUBLES, i)))
              .add(DoubleVector.fromArray(DOUBLES, s, n).mul(DoubleVector.broadcast(DOUBLES, j)))
              .add(DoubleVector.fromArray(DOUBLES, t, n).mul(DoubleVector.broadcast(DOUBLES, k)))
              .add(DoubleVector.fromArray(DOUBLES, u, n).mul(DoubleVector.broadcast(DOUBLES, l)));
      present.add(delayed).intoArray(mixed, n);
    }
    for (int n = 0; n < frames; n++) {
      sum[start + n] += (float) mixed[n];
    }
  }
}
