package dev.tonewood.string.loop;

import java.util.Arrays;

/**
 * The filter in loops that the JIT vectorises unaided. JDK 17 does that only where every array has
 * the same index, so each tap's stretch of the input is first copied to the start of a spare row.
 */
final class ShiftedFir implements FirKernel {
  /** Four taps' inputs, and their sum. */
  static final int SPARE_ROWS = 5;

  private static final int FEWEST_FRAMES = 12;

  @Override
  public void run(
      Taps taps, float[] in, int inStart, float[] out, int outStart, int frames, float[][] spare) {
    if (frames < FEWEST_FRAMES) {
      DirectFir.INSTANCE.run(taps, in, inStart, out, outStart, frames, spare);
      return;
    }
    int[] offsets = taps.offsets();
    float[] gains = taps.gains();
    Arrays.fill(spare[4], 0, frames, 0);
    for (int first = 0; first < gains.length; first += 4) {
      for (int t = first; t < Math.min(first + 4, gains.length); t++) {
        System.arraycopy(in, inStart + offsets[t], spare[t - first], 0, frames);
      }
      addFour(spare, gains, first, frames);
    }
    System.arraycopy(spare[4], 0, out, outStart, frames);
  }

  private static void addFour(float[][] rows, float[] gains, int first, int frames) {
    float[] a = rows[0];
    float[] b = rows[1];
    float[] c = rows[2];
    float[] d = rows[3];
    float[] sum = rows[4];
    float gainA = gains[first];
    float gainB = first + 1 < gains.length ? gains[first + 1] : 0;
    float gainC = first + 2 < gains.length ? gains[first + 2] : 0;
    float gainD = first + 3 < gains.length ? gains[first + 3] : 0;
    for (int n = 0; n < frames; n++) {
      sum[n] = sum[n] + gainA * a[n] + gainB * b[n] + gainC * c[n] + gainD * d[n];
    }
  }
}
