package dev.tonewood.dsp.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Interleaved samples of a fixed size, as WAV and AIFF store them. An integer narrower than its
 * bytes stands in their top bits, so the number of bytes alone sets the scale.
 */
record PcmLayout(Coding coding, int sampleBytes, ByteOrder order, int channels, double rateHz) {
  private static final int BLOCK_BYTES = 1 << 16;
  private static final int G711_FULL_SCALE = 1 << 15;
  private static final int MU_LAW_BIAS = 0x84;

  /** What the bits of a sample mean. */
  enum Coding {
    SIGNED,
    UNSIGNED,
    FLOAT,
    MU_LAW,
    A_LAW
  }

  int frameBytes() {
    return sampleBytes * channels;
  }

  /** Decodes so many frames, or as many as the stream has. */
  void decode(InputStream in, long frames, Intake intake) throws IOException {
    int blockFrames = Math.max(1, BLOCK_BYTES / frameBytes());
    ByteBuffer data = ByteBuffer.allocate(blockFrames * frameBytes());
    double[] block = new double[blockFrames];
    while (intake.frames() < frames) {
      int wanted = (int) Math.min(blockFrames, frames - intake.frames());
      int count = in.readNBytes(data.array(), 0, wanted * frameBytes()) / frameBytes();
      if (count == 0) {
        return;
      }
      intake.add(count, channel -> extract(data, channel, count, block));
    }
  }

  private double[] extract(ByteBuffer data, int channel, int frames, double[] into) {
    for (int n = 0; n < frames; n++) {
      into[n] = value(word(data, n * frameBytes() + channel * sampleBytes));
    }
    return into;
  }

  /** The bytes of one sample, in the top of a long. */
  long word(ByteBuffer data, int at) {
    long word = 0;
    for (int i = 0; i < sampleBytes; i++) {
      long next = data.get(at + (order == ByteOrder.LITTLE_ENDIAN ? i : sampleBytes - 1 - i));
      word = word >>> 8 | next << 56;
    }
    return word;
  }

  boolean hasKnownSize() {
    return switch (coding) {
      case SIGNED, UNSIGNED -> sampleBytes >= 1 && sampleBytes <= Long.BYTES;
      case FLOAT -> sampleBytes == Float.BYTES || sampleBytes == Double.BYTES;
      case MU_LAW, A_LAW -> sampleBytes == 1;
    };
  }

  private double value(long word) {
    return switch (coding) {
      case SIGNED -> (double) word * 0x1p-63;
      case UNSIGNED -> (double) (word ^ Long.MIN_VALUE) * 0x1p-63;
      case FLOAT ->
          sampleBytes == Float.BYTES
              ? Float.intBitsToFloat((int) (word >> 32))
              : Double.longBitsToDouble(word);
      case MU_LAW -> muLaw((int) (word >> 56)) / (double) G711_FULL_SCALE;
      case A_LAW -> aLaw((int) (word >> 56)) / (double) G711_FULL_SCALE;
    };
  }

  // ITU-T G.711: a sign, three bits of exponent and four of mantissa, stored inverted.
  private static int muLaw(int stored) {
    int code = ~stored;
    int magnitude = ((((code & 0xF) << 3) + MU_LAW_BIAS) << (code >> 4 & 7)) - MU_LAW_BIAS;
    return (code & 0x80) == 0 ? magnitude : -magnitude;
  }

  // The same fields, with every other bit inverted and no hidden bit in the lowest segment.
  private static int aLaw(int stored) {
    int code = stored ^ 0x55;
    int exponent = code >> 4 & 7;
    int mantissa = ((code & 0xF) << 4) + 8;
    int magnitude = exponent == 0 ? mantissa : (mantissa + 0x100) << (exponent - 1);
    return (code & 0x80) == 0 ? -magnitude : magnitude;
  }
}
