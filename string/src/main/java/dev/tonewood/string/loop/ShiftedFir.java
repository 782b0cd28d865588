package dev.tonewood.string.loop;

/**
 * The filter in loops that the JIT vectorises unaided. JDK 17 does that only where every array has
 * the same index, so each tap's stretch of the input is first copied to the start of a spare row.
 */
final class ShiftedFir implements FirKernel {
  /** As many as the JIT will vectorise in one loop. The first row also takes the sum. */
  static final int SPARE_ROWS = 5;

  private static final int FEWEST_FRAMES = 12;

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
    if (frames < FEWEST_FRAMES) {
      DirectFir.INSTANCE.run(offsets, gains, in, inStart, out, outStart, frames, spare);
      return;
    }
    float[] sum = outStart == 0 ? out : spare[0];
    float[] base = shifted(in, inStart + offsets[0], sum, frames);
    int first = 1;
    do {
      for (int t = first; t < Math.min(first + 4, offsets.length); t++) {
        System.arraycopy(in, inStart + offsets[t], spare[1 + t - first], 0, frames);
      }
      addFour(base, spare, gains, first, offsets.length, sum, frames);
      base = sum;
      first += 4;
    } while (first < offsets.length);
    if (outStart != 0) {
      System.arraycopy(sum, 0, out, outStart, frames);
    }
  }

  private static float[] shifted(float[] in, int start, float[] row, int frames) {
    if (start == 0) {
      return in;
    }
    System.arraycopy(in, start, row, 0, frames);
    return row;
  }

  private static void addFour(
      float[] base, float[][] rows, float[] gains, int first, int taps, float[] sum, int frames) {
    float[] a = rows[1];
    float[] b = rows[2];
    float[] c = rows[3];
    float[] d = rows[4];
    float kept = first == 1 ? gains[0] : 1;
    float gainA = first < taps ? gains[first] : 0;
    float gainB = first < taps ? gains[first + 1] : 0;
    float gainC = first + 2 < taps ? gains[first + 2] : 0;
    float gainD = first + 2 < taps ? gains[first + 3] : 0;
    for (int n = 0; n < frames; n++) {
      sum[n] = kept * base[n] + gainA * a[n] + gainB * b[n] + gainC * c[n] + gainD * d[n];
    }
  }
}
