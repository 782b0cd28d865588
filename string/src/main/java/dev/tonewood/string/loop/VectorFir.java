package dev.tonewood.string.loop;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The filter through the Vector API. Each pass along time takes a few taps, whose gains stay in
 * registers and whose bounds the JIT checks only once.
 */
final class VectorFir implements FirKernel {
  // Wider vectors would pass the overrun that callers allow for.
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > OVERRUN
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  // One method, too long for the JIT to inline: in a larger one it might put vectors on the heap.
  @Override
  public void run(
      int[] offsets,
      float[] gains,
      float[] in,
      int inStart,
      float[] out,
      int outStart,
      int frames,
      float[][] spare) {
    int taps = offsets.length;
    int t = 0;
    while (t < taps) {
      // The first pass starts from the first tap, and each later one from the sum so far.
      float[] base = t == 0 ? in : out;
      int from = t == 0 ? inStart + offsets[0] : outStart;
      FloatVector kept = broadcast(SPECIES, t == 0 ? gains[t++] : 1);
      int a = inStart + (t < taps ? offsets[t] : 0);
      int b = inStart + (t < taps ? offsets[t + 1] : 0);
      FloatVector gainA = broadcast(SPECIES, t < taps ? gains[t] : 0);
      FloatVector gainB = broadcast(SPECIES, t < taps ? gains[t + 1] : 0);
      if (t + 4 <= taps) {
        int c = inStart + offsets[t + 2];
        int d = inStart + offsets[t + 3];
        FloatVector gainC = broadcast(SPECIES, gains[t + 2]);
        FloatVector gainD = broadcast(SPECIES, gains[t + 3]);
        for (int n = 0; n < frames; n += LANES) {
          fromArray(SPECIES, base, from + n)
              .mul(kept)
              .add(fromArray(SPECIES, in, a + n).mul(gainA))
              .add(fromArray(SPECIES, in, b + n).mul(gainB))
              .add(fromArray(SPECIES, in, c + n).mul(gainC))
              .add(fromArray(SPECIES, in, d + n).mul(gainD))
              .intoArray(out, outStart + n);
        }
      } else {
        for (int n = 0; n < frames; n += LANES) {
          fromArray(SPECIES, base, from + n)
              .mul(kept)
              .add(fromArray(SPECIES, in, a + n).mul(gainA))
              .add(fromArray(SPECIES, in, b + n).mul(gainB))
              .intoArray(out, outStart + n);
        }
      }
      t += 4;
    }
  }
}
