package dev.tonewood.dsp.signal;

/** Tests on a span of a block of audio. */
public final class Blocks {
  private Blocks() {}

  /** Whether every sample from {@code from} up to {@code to} is zero. */
  public static boolean isSilent(float[] block, int from, int to) {
    for (int n = from; n < to; n++) {
      if (block[n] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether every sample from {@code from} up to {@code to} is smaller than the amplitude. */
  public static boolean isUnder(float amplitude, float[] block, int from, int to) {
    for (int n = from; n < to; n++) {
      if (Math.abs(block[n]) >= amplitude) {
        return false;
      }
    }
    return true;
  }
}
