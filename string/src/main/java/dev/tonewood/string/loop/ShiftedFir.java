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
      Taps taps, float[] in, int inStart, float[] out, int outStart, int frames, float[][] spare) {
    if (frames < FEWEST_FRAMES) {
      DirectFir.INSTANCE.run(taps, in, inStart, out, outStart, frames, spare);
      return;
    }
    int[] offsets = taps.offsets();
    float[] gains = taps.gains();
    System.arraycopy(in, inStart + offsets[0], spare[0], 0, frames);
    int first = 1;
    do {
      for (int t = first; t < Math.min(first + 4, gains.length); t++) {
        System.arraycopy(in, inStart + offsets[t], spare[1 + t - first], 0, frames);
      }
      addFour(spare, gains, first, frames);
      first += 4;
    } while (first < gains.length);
    System.arraycopy(spare[0], 0, out, outStart, frames);
  }

  private static void addFour(float[][] rows, float[] gains, int first, int frames) {
    float[] sum = rows[0];
    float[] a = rows[1];
    float[] b = rows[2];
    float[] c = rows[3];
    float[] d = rows[4];
    float kept = first == 1 ? gains[0] : 1;
    float gainA = gain(gains, first);
    float gainB = gain(gains, first + 1);
    float gainC = gain(gains, first + 2);
    float gainD = gain(gains, first + 3);
    for (int n = 0; n < frames; n++) {
      sum[n] = kept * sum[n] + gainA * a[n] + gainB * b[n] + gainC * c[n] + gainD * d[n];
    }
  }

  private static float gain(float[] gains, int tap) {
    return tap < gains.length ? gains[tap] : 0;
  }
}
