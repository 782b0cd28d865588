package dev.tonewood.string.loop;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The filter through the Vector API, four vectors of frames at a time. */
final class VectorFir implements FirKernel {
  // Wider vectors would pass the overrun that callers allow for.
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() * 4 > OVERRUN
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void run(
      Taps taps, float[] in, int inStart, float[] out, int outStart, int frames, float[][] spare) {
    int n = 0;
    for (; frames - n > 2 * LANES; n += 4 * LANES) {
      four(taps.offsets(), taps.gains(), in, inStart + n, out, outStart + n);
    }
    for (; n < frames; n += LANES) {
      one(taps.offsets(), taps.gains(), in, inStart + n, out, outStart + n);
    }
  }

  private static void four(int[] offsets, float[] gains, float[] in, int at, float[] out, int to) {
    FloatVector a = FloatVector.zero(SPECIES);
    FloatVector b = a;
    FloatVector c = a;
    FloatVector d = a;
    for (int t = 0; t < gains.length; t++) {
      FloatVector gain = FloatVector.broadcast(SPECIES, gains[t]);
      int from = at + offsets[t];
      a = a.add(FloatVector.fromArray(SPECIES, in, from).mul(gain));
      b = b.add(FloatVector.fromArray(SPECIES, in, from + LANES).mul(gain));
      c = c.add(FloatVector.fromArray(SPECIES, in, from + 2 * LANES).mul(gain));
      d = d.add(FloatVector.fromArray(SPECIES, in, from + 3 * LANES).mul(gain));
    }
    a.intoArray(out, to);
    b.intoArray(out, to + LANES);
    c.intoArray(out, to + 2 * LANES);
    d.intoArray(out, to + 3 * LANES);
  }

  private static void one(int[] offsets, float[] gains, float[] in, int at, float[] out, int to) {
    FloatVector sum = FloatVector.zero(SPECIES);
    for (int t = 0; t < gains.length; t++) {
      sum = sum.add(FloatVector.fromArray(SPECIES, in, at + offsets[t]).mul(gains[t]));
    }
    sum.intoArray(out, to);
  }
}
