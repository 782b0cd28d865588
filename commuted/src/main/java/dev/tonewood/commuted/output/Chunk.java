package dev.tonewood.commuted.output;

/** A few milliseconds of stereo, and the loops that turn it into little-endian samples. */
final class Chunk {
  // Adding 1.5 * 2^52 rounds a double to an integer, and leaves that in its low bits.
  private static final double ROUNDER = 0x1.8p52;
  private static final double DITHER_STEP = 0x1p-16;

  final float[] left;
  final float[] right;
  int frames;

  Chunk(int capacity) {
    left = new float[capacity];
    right = new float[capacity];
  }

  /** The largest magnitude, or NaN if any sample is. */
  float peak() {
    // Magnitudes are in the same order as their bits, and integers compare faster than floats.
    int most = 0;
    for (int n = 0; n < frames; n++) {
      int leftBits = Float.floatToRawIntBits(left[n]) & Integer.MAX_VALUE;
      int rightBits = Float.floatToRawIntBits(right[n]) & Integer.MAX_VALUE;
      most = Math.max(most, Math.max(leftBits, rightBits));
    }
    return Float.intBitsToFloat(most);
  }

  /** Scales by a gain that moves in a straight line. */
  void scale(double fromGain, double toGain) {
    double step = (toGain - fromGain) / frames;
    for (int n = 0; n < frames; n++) {
      float gain = (float) (fromGain + n * step);
      left[n] *= gain;
      right[n] *= gain;
    }
  }

  void putFloats(byte[] out, int offset) {
    for (int n = 0; n < frames; n++) {
      int at = offset + 8 * n;
      putInt(out, at, Float.floatToRawIntBits(left[n]));
      putInt(out, at + 4, Float.floatToRawIntBits(right[n]));
    }
  }

  void put16(byte[] out, int offset, long noiseIndex) {
    for (int n = 0; n < frames; n++) {
      long noise = noise(noiseIndex + n);
      int leftSample = round(left[n] * 0x1p15, (int) noise);
      int rightSample = round(right[n] * 0x1p15, (int) (noise >> 32));
      putInt(out, offset + 4 * n, (leftSample & 0xFFFF) | rightSample << 16);
    }
  }

  void put24(byte[] out, int offset, long noiseIndex) {
    for (int n = 0; n < frames; n++) {
      long noise = noise(noiseIndex + n);
      int leftSample = round(left[n] * 0x1p23, (int) noise);
      int rightSample = round(right[n] * 0x1p23, (int) (noise >> 32));
      int at = offset + 6 * n;
      putInt(out, at, (leftSample & 0xFFFFFF) | rightSample << 24);
      out[at + 4] = (byte) (rightSample >> 8);
      out[at + 5] = (byte) (rightSample >> 16);
    }
  }

  // The difference of two uniform numbers is triangular dither, two steps wide, which makes the
  // error's mean and power independent of the signal (Lipshitz, Wannamaker and Vanderkooy).
  private static int round(double sample, int noise) {
    double dither = ((noise >>> 16) - (noise & 0xFFFF)) * DITHER_STEP;
    return (int) Double.doubleToRawLongBits(sample + dither + ROUNDER);
  }

  // SplitMix64 (Steele, Lea and Flood). The noise depends on the frame's number alone.
  private static long noise(long index) {
    long z = index * 0x9E3779B97F4A7C15L;
    z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
    z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
    return z ^ z >>> 31;
  }

  private static void putInt(byte[] out, int at, int value) {
    out[at] = (byte) value;
    out[at + 1] = (byte) (value >> 8);
    out[at + 2] = (byte) (value >> 16);
    out[at + 3] = (byte) (value >> 24);
  }
}
