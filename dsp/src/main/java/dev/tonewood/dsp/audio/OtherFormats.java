package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import java.nio.ByteBuffer;

/** Knows the formats that go to ffmpeg, and names others so that a refusal says what to do. */
final class OtherFormats {
  private static final String ADVICE = "; convert it to WAV, AIFF or FLAC";
  private static final int MATROSKA_MAGIC = 0x1A45DFA3;
  // Eleven set bits start an MPEG frame; FF FE is rather the byte-order mark of a text file.
  private static final int MPEG_SYNC = 0xFFE0;
  private static final int BYTE_ORDER_MARK = 0xFFFE;
  private static final int MPEG_LAYER_BITS = 0x6;

  private OtherFormats() {}

  /** The cause to give for an encoding that is not read. */
  static String compressed(String encoding) {
    return "is compressed as " + encoding + ", which is not read" + ADVICE;
  }

  /** A decoder for a file that is not WAV, AIFF or FLAC. */
  static Decoder open(Source source) throws BadInputException {
    ByteBuffer bytes = source.content();
    String tag = IffChunk.tag(bytes, 0);
    int start = bytes.limit() < Integer.BYTES ? 0 : bytes.getInt(0);
    boolean mpeg = start >>> 16 >= MPEG_SYNC && start >>> 16 < BYTE_ORDER_MARK;
    if (IffChunk.tag(bytes, 4).equals("ftyp")) {
      return new FfmpegDecoder(source, "MP4 (M4A)", "mov");
    }
    if (tag.equals("OggS")) {
      return new FfmpegDecoder(source, "Ogg", "ogg");
    }
    if (tag.equals("caff")) {
      return new FfmpegDecoder(source, "CAF", "caf");
    }
    if (start == MATROSKA_MAGIC) {
      return new FfmpegDecoder(source, "WebM", "matroska");
    }
    if (mpeg && (start >>> 16 & MPEG_LAYER_BITS) == 0) {
      return new FfmpegDecoder(source, "AAC", "aac");
    }
    if (mpeg || bytes.limit() < source.bytes().limit()) {
      return new FfmpegDecoder(source, "MP3", "mp3");
    }
    throw source.refusal(IffChunk.tag(bytes, 8).equals("RMID") ? describe("MThd") : describe(tag));
  }

  private static String describe(String tag) {
    return switch (tag) {
      case "MThd" -> "is a MIDI file, not a recording";
      case "wvpk" -> compressed("WavPack");
      case "MAC " -> compressed("Monkey's Audio");
      case ".snd" -> "is a Sun AU file, which is not read" + ADVICE;
      case "riff" -> "is a Wave64 file, which is not read" + ADVICE;
      default -> "is not a WAV, AIFF, FLAC, M4A, MP3 or Ogg audio file";
    };
  }
}
