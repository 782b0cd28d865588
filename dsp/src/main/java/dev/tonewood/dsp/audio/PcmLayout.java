package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Interleaved samples of a fixed size, as WAV and AIFF store them. An integer narrower than its
 * bytes stands in their top bits, so the number of bytes alone sets the scale.
 */
record PcmLayout(Coding coding, int sampleBytes, ByteOrder order, int channels, double rateHz) {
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

  /** Decodes {@code statedBytes} from the start of {@code data}, or as many as it has. */
  Recording decode(ByteBuffer data, long statedBytes, Intake intake) throws BadInputException {
    intake.checkLayout(channels, rateHz);
    if (!hasKnownSize()) {
      throw intake.refusal("its header is damaged: it gives samples of " + sampleBytes + " bytes");
    }
    int frameBytes = sampleBytes * channels;
    int frames = (int) (Math.min(statedBytes, data.limit()) / frameBytes);
    intake.checkLength(frames, channels, rateHz);
    if (frames < statedBytes / frameBytes) {
      intake.warnCutShort(frames, statedBytes / frameBytes);
    }
    double[][] samples = new double[channels][frames];
    for (int n = 0; n < frames; n++) {
      for (int channel = 0; channel < channels; channel++) {
        samples[channel][n] = value(word(data, n * frameBytes + channel * sampleBytes));
      }
    }
    return intake.finish(samples, rateHz);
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

  private boolean hasKnownSize() {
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
