package dev.tonewood.dsp.audio;

import java.nio.ByteBuffer;

/** Names a file that is not read, so that its refusal says what to do about it. */
final class OtherFormats {
  private static final String ADVICE = "; convert it to WAV, AIFF or FLAC";

  private OtherFormats() {}

  /** The cause to give for an encoding that is not read. */
  static String compressed(String encoding) {
    return "is compressed as " + encoding + ", which is not read" + ADVICE;
  }

  /** The cause to give for a file that none of the readers knows. */
  static String describe(ByteBuffer bytes, boolean hadId3Tag) {
    String tag = Chunk.tag(bytes, 0);
    if (tag.equals("MThd") || Chunk.tag(bytes, 8).equals("RMID")) {
      return "is a MIDI file, not a recording";
    }
    if (hadId3Tag || startsWithMpegSync(bytes)) {
      return compressed("MP3 or AAC");
    }
    if (Chunk.tag(bytes, 4).equals("ftyp")) {
      return compressed("MP4 (AAC or ALAC)");
    }
    return switch (tag) {
      case "OggS" -> compressed("Ogg (Vorbis, Opus or FLAC)");
      case "wvpk" -> compressed("WavPack");
      case "MAC " -> compressed("Monkey's Audio");
      case "caff" -> "is a CAF file, which is not read" + ADVICE;
      case ".snd" -> "is a Sun AU file, which is not read" + ADVICE;
      case "riff" -> "is a Wave64 file, which is not read" + ADVICE;
      default -> "is not a WAV, AIFF or FLAC audio file";
    };
  }

  // Eleven set bits; FF FE is rather the byte-order mark of a text file.
  private static boolean startsWithMpegSync(ByteBuffer bytes) {
    int start = bytes.limit() < 2 ? 0 : bytes.getShort(0) & 0xFFFF;
    return start >= 0xFFE0 && start < 0xFFFE;
  }
}
