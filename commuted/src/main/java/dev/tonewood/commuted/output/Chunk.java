package dev.tonewood.commuted.output;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;

/** A few milliseconds of stereo, and the loops that turn it into samples. */
final class Chunk {
  // A sample is first made an integer with eight bits below its last, to which dither is added.
  private static final int FRACTION_BITS = 8;
  private static final int FRACTION_MASK = (1 << FRACTION_BITS) - 1;
  private static final int HALF = 1 << (FRACTION_BITS - 1);
  private static final float SCALE_16 = 1L << (15 + FRACTION_BITS);
  private static final float SCALE_24 = 1L << (23 + FRACTION_BITS);

  final float[] left;
  final float[] right;
  int frames;
  private final int[] words;

  Chunk(int capacity) {
    left = new float[capacity];
    right = new float[capacity];
    words = new int[capacity];
  }

  /** The largest magnitude, or NaN if any sample is. */
  float peak() {
    float most = 0;
    for (int n = 0; n < frames; n++) {
      most = Math.max(most, Math.max(Math.abs(left[n]), Math.abs(right[n])));
    }
    return most;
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

  void putFloats(ByteBuffer out, int offset) {
    for (int n = 0; n < frames; n++) {
      out.putFloat(offset + 8 * n, left[n]).putFloat(offset + 8 * n + 4, right[n]);
    }
  }

  /** Returns the noise generator's new state. */
  long put16(IntBuffer out, int offset, long state) {
    long noise = state;
    for (int n = 0; n < frames; n++) {
      noise = next(noise);
      int leftSample = dither(left[n] * SCALE_16, (int) (noise >>> 48));
      int rightSample = dither(right[n] * SCALE_16, (int) (noise >>> 32));
      words[n] = (leftSample & 0xFFFF) | rightSample << 16;
    }
    out.put(offset / Integer.BYTES, words, 0, frames);
    return noise;
  }

  /** Returns the noise generator's new state. */
  long put24(ByteBuffer out, int offset, long state) {
    long noise = state;
    for (int n = 0; n < frames; n++) {
      noise = next(noise);
      int leftSample = dither(left[n] * SCALE_24, (int) (noise >>> 48));
      int rightSample = dither(right[n] * SCALE_24, (int) (noise >>> 32));
      out.putInt(offset + 6 * n, (leftSample & 0xFFFFFF) | rightSample << 24);
      out.putShort(offset + 6 * n + 4, (short) (rightSample >> 8));
    }
    return noise;
  }

  // The difference of two uniform numbers is triangular dither, two steps wide, which makes the
  // error's mean and power independent of the signal (Lipshitz, Wannamaker and Vanderkooy).
  private static int dither(float scaled, int noise) {
    int triangular = (noise & FRACTION_MASK) - (noise >> FRACTION_BITS & FRACTION_MASK);
    return ((int) scaled + triangular + HALF) >> FRACTION_BITS;
  }

  // Knuth's 64-bit congruential generator, of which only the upper half is good.
  private static long next(long noise) {
    return noise * 6364136223846793005L + 1442695040888963407L;
  }
}
