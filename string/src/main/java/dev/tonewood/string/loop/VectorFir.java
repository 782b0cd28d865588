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

  // One method, too long for the JIT to inline: in a larger one it might put vectors on the heap.
  @Override
  public void run(
      Taps taps, float[] in, int inStart, float[] out, int outStart, int frames, float[][] spare) {
    int[] offsets = taps.offsets();
    float[] gains = taps.gains();
    for (int n = 0; n < frames; n += 4 * LANES) {
      FloatVector gain = FloatVector.broadcast(SPECIES, gains[0]);
      int from = inStart + n + offsets[0];
      FloatVector a = FloatVector.fromArray(SPECIES, in, from).mul(gain);
      FloatVector b = FloatVector.fromArray(SPECIES, in, from + LANES).mul(gain);
      FloatVector c = FloatVector.fromArray(SPECIES, in, from + 2 * LANES).mul(gain);
      FloatVector d = FloatVector.fromArray(SPECIES, in, from + 3 * LANES).mul(gain);
      for (int t = 1; t < gains.length; t++) {
        gain = FloatVector.broadcast(SPECIES, gains[t]);
        from = inStart + n + offsets[t];
        a = a.add(FloatVector.fromArray(SPECIES, in, from).mul(gain));
        b = b.add(FloatVector.fromArray(SPECIES, in, from + LANES).mul(gain));
        c = c.add(FloatVector.fromArray(SPECIES, in, from + 2 * LANES).mul(gain));
        d = d.add(FloatVector.fromArray(SPECIES, in, from + 3 * LANES).mul(gain));
      }
      a.intoArray(out, outStart + n);
      b.intoArray(out, outStart + n + LANES);
      c.intoArray(out, outStart + n + 2 * LANES);
      d.intoArray(out, outStart + n + 3 * LANES);
    }
  }
}
