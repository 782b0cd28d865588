package dev.tonewood.string.loop;

/** The filter as its definition reads: the reference, and the quickest way for a few frames. */
final class DirectFir implements FirKernel {
  static final DirectFir INSTANCE = new DirectFir();

  private DirectFir() {}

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
    for (int n = 0; n < frames; n++) {
      float sum = gains[0] * in[inStart + n + offsets[0]];
      for (int t = 1; t < offsets.length; t++) {
        sum += gains[t] * in[inStart + n + offsets[t]];
      }
      out[outStart + n] = sum;
    }
  }
}
