package dev.tonewood.commuted.output;

import dev.tonewood.dsp.audio.SampleFormat;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;

/** A few milliseconds of stereo, and the loops that turn it into samples. */
final class StereoChunk {
  private static final float SCALE_16 = 1 << 15;
  private static final double SCALE_24 = 1 << 23;

  /** Adding this rounds a float, and leaves the integer in its low bits. A cast is slower. */
  private static final float ROUNDER = 3 << 22;

  final float[] left;
  final float[] right;
  int frames;
  private final int[] words;

  StereoChunk(int capacity) {
    left = new float[capacity];
    right = new float[capacity];
    words = new int[capacity];
  }

  /** Takes as many frames as there is room for, and returns their number. */
  int fill(float[] fromLeft, float[] fromRight, int offset, int available) {
    int count = Math.min(available, left.length - frames);
    System.arraycopy(fromLeft, offset, left, frames, count);
    System.arraycopy(fromRight, offset, right, frames, count);
    frames += count;
    return count;
  }

  boolean isFull() {
    return frames == left.length;
  }

  /** Puts the mean of the channels in both. */
  void mixDown() {
    for (int n = 0; n < frames; n++) {
      left[n] = 0.5f * (left[n] + right[n]);
    }
    System.arraycopy(left, 0, right, 0, frames);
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

  void put16(IntBuffer out, int offset, Dither dither) {
    int leftPlace = dither.nextPlace();
    int rightPlace = dither.nextPlace();
    for (int n = 0; n < frames; n++) {
      float leftSample = left[n] * SCALE_16 + Dither.NOISE[leftPlace + n] + ROUNDER;
      float rightSample = right[n] * SCALE_16 + Dither.NOISE[rightPlace + n] + ROUNDER;
      words[n] =
          (Float.floatToRawIntBits(leftSample) & 0xFFFF)
              | Float.floatToRawIntBits(rightSample) << 16;
    }
    out.put(offset / Integer.BYTES, words, 0, frames);
  }

  void put24(ByteBuffer out, int offset, Dither dither) {
    int leftPlace = dither.nextPlace();
    int rightPlace = dither.nextPlace();
    for (int n = 0; n < frames; n++) {
      int leftSample = (int) Math.rint(left[n] * SCALE_24 + Dither.NOISE[leftPlace + n]);
      int rightSample = (int) Math.rint(right[n] * SCALE_24 + Dither.NOISE[rightPlace + n]);
      out.putInt(offset + 6 * n, (leftSample & 0xFFFFFF) | rightSample << 24);
      out.putShort(offset + 6 * n + 4, (short) (rightSample >> 8));
    }
  }

  void putLeft(SampleFormat format, byte[] out, int offset, Dither dither) {
    int place = dither.nextPlace();
    int size = format.bytes();
    double scale = format == SampleFormat.S16 ? SCALE_16 : SCALE_24;
    for (int n = 0; n < frames; n++) {
      int word =
          format == SampleFormat.F32
              ? Float.floatToRawIntBits(left[n])
              : (int) Math.rint(left[n] * scale + Dither.NOISE[place + n]);
      for (int i = 0; i < size; i++) {
        out[offset + size * n + i] = (byte) (word >> (Byte.SIZE * i));
      }
    }
  }
}
