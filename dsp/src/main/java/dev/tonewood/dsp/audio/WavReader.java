package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.PcmLayout.Coding;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Reads RIFF WAVE, its big-endian twin RIFX, and RF64 (EBU Tech 3306). */
final class WavReader {
  static final List<String> CONTAINERS = List.of("RIFF", "RIFX", "RF64", "BW64");

  private static final int PCM = 1;
  private static final int IEEE_FLOAT = 3;
  private static final int A_LAW = 6;
  private static final int MU_LAW = 7;
  private static final int EXTENSIBLE = 0xFFFE;

  // Offsets into the format chunk, and into ds64.
  private static final int CHANNELS_AT = 2;
  private static final int RATE_AT = 4;
  private static final int FRAME_BYTES_AT = 12;
  private static final int BITS_AT = 14;
  private static final int PLAIN_BYTES = 16;
  private static final int SUBFORMAT_AT = 24;
  private static final int EXTENSIBLE_BYTES = 40;
  private static final int LONG_DATA_SIZE_AT = 8;

  private WavReader() {}

  static Decoder open(Source source) throws BadInputException {
    ByteBuffer file = source.content();
    List<String> warnings = new ArrayList<>();
    boolean bigEndian = IffChunk.tag(file, 0).equals("RIFX");
    file.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    IffChunk format = IffChunk.find(file, "fmt ");
    if (format == null || format.presentBytes() < PLAIN_BYTES) {
      throw source.refusal("is cut short or damaged: it has no whole format chunk");
    }
    PcmLayout layout = layout(format, source, warnings);
    IffChunk data = IffChunk.find(file, "data");
    if (data == null) {
      throw source.refusal("is cut short or damaged: it has no data chunk");
    }
    long dataBytes = dataBytes(file, data, warnings);
    int bits = unsigned(format, BITS_AT);
    if (layout.sampleBytes() > (bits + 7) / 8) {
      requireEmptyPadding(layout, bits, data, source);
    }
    int toEnd = data.rest().limit();
    return new PcmDecoder(source, layout, toEnd, Math.min(toEnd, dataBytes), dataBytes, warnings);
  }

  private static PcmLayout layout(IffChunk format, Source source, List<String> warnings)
      throws BadInputException {
    int channels = unsigned(format, CHANNELS_AT);
    double rateHz = (double) Integer.toUnsignedLong(format.rest().getInt(RATE_AT));
    int bits = unsigned(format, BITS_AT);
    int frameBytes = unsigned(format, FRAME_BYTES_AT);
    Coding coding = coding(format, source);
    source.checkLayout(channels, rateHz);

    // A frame size that cannot hold the samples is a slip of the writer's, and the bits decide.
    int sampleBytes = (bits + 7) / 8;
    if (frameBytes % channels == 0 && frameBytes / channels > sampleBytes) {
      sampleBytes = frameBytes / channels;
    } else if (frameBytes != sampleBytes * channels) {
      warnings.add(
          "its header gives frames of "
              + frameBytes
              + " bytes, which do not fit its samples; read as "
              + bits
              + "-bit");
    }
    if (coding == Coding.SIGNED && sampleBytes == 1) {
      coding = Coding.UNSIGNED;
    }
    return new PcmLayout(coding, sampleBytes, format.rest().order(), channels, rateHz);
  }

  private static Coding coding(IffChunk format, Source source) throws BadInputException {
    int tag = unsigned(format, 0);
    if (tag == EXTENSIBLE) {
      if (format.presentBytes() < EXTENSIBLE_BYTES) {
        throw source.refusal("is cut short or damaged: it has no whole format chunk");
      }
      // The tag is the first field of a GUID. In RIFX, writers differ on which half it takes.
      tag = unsigned(format, SUBFORMAT_AT) | unsigned(format, SUBFORMAT_AT + 2);
    }
    return switch (tag) {
      case PCM -> Coding.SIGNED;
      case IEEE_FLOAT -> Coding.FLOAT;
      case A_LAW -> Coding.A_LAW;
      case MU_LAW -> Coding.MU_LAW;
      default -> throw source.refusal(OtherFormats.compressed(codecName(tag)));
    };
  }

  private static String codecName(int tag) {
    return switch (tag) {
      case 0x02 -> "Microsoft ADPCM";
      case 0x11 -> "IMA ADPCM";
      case 0x31 -> "GSM 6.10";
      case 0x50, 0x55 -> "MPEG audio (MP3)";
      default -> "WAV format 0x" + Integer.toHexString(tag);
    };
  }

  private static long dataBytes(ByteBuffer file, IffChunk data, List<String> warnings) {
    long stated = data.statedBytes();
    int present = data.rest().limit();
    if (stated == IffChunk.UNKNOWN_SIZE) {
      IffChunk sizes = IffChunk.find(file, "ds64");
      if (sizes == null || sizes.presentBytes() < LONG_DATA_SIZE_AT + Long.BYTES) {
        return present;
      }
      stated = sizes.rest().getLong(LONG_DATA_SIZE_AT);
    }
    if (stated == 0 && present > 0 && !IffChunk.startsChunk(data.rest(), 0)) {
      warnings.add("its header was never finished; read to the end of the file");
      return present;
    }
    return stated < 0 ? present : stated;
  }

  // The format puts a narrow sample in the top of its bytes. ALSA puts it in the bottom and Cool
  // Edit means floats, under the same header, so anything in the padding leaves it in doubt.
  private static void requireEmptyPadding(PcmLayout layout, int bits, IffChunk data, Source source)
      throws BadInputException {
    int step = layout.sampleBytes();
    for (int at = 0; at <= data.presentBytes() - step; at += step) {
      if (layout.coding() != Coding.SIGNED || layout.word(data.rest(), at) << bits != 0) {
        throw source.refusal(
            "its header is ambiguous: "
                + bits
                + "-bit samples in "
                + step
                + " bytes each; save it again as plain WAV");
      }
    }
  }

  private static int unsigned(IffChunk chunk, int at) {
    return Short.toUnsignedInt(chunk.rest().getShort(at));
  }
}
