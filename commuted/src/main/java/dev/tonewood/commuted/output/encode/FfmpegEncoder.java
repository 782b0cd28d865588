package dev.tonewood.commuted.output.encode;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.FileType;
import dev.tonewood.dsp.io.Ffmpeg;
import dev.tonewood.dsp.io.ScratchFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Pipes samples to ffmpeg. It writes a temporary file, because an MP3 gets its exact length and its
 * encoder's delay only where the header can be written last. The user's name never reaches it.
 */
final class FfmpegEncoder implements Encoder {
  private static final int OPUS_KILOBITS_A_CHANNEL = 80;

  private final OutputStream out;
  private final String name;
  private final ScratchFile scratch = new ScratchFile();
  private final Ffmpeg ffmpeg;

  FfmpegEncoder(Encoding encoding, OutputStream out, String name) throws IOException {
    this.out = out;
    this.name = name;
    List<String> arguments = new ArrayList<>(List.of("-v", "error", "-protocol_whitelist", "pipe"));
    arguments.addAll(List.of("-f", encoding.format().name().toLowerCase(Locale.ROOT) + "le"));
    arguments.addAll(List.of("-ar", "" + encoding.sampleRateHz(), "-ac", "" + encoding.channels()));
    // Without "bitexact" an Ogg stream gets a random serial number, and renders would differ.
    arguments.addAll(List.of("-i", "pipe:0", "-fflags", "+bitexact"));
    arguments.addAll(codec(encoding));
    try {
      arguments.add(Ffmpeg.localFile(scratch.path()));
      ffmpeg = Ffmpeg.start(name, purpose(encoding.type()), arguments);
    } catch (IOException e) {
      scratch.close();
      throw e;
    }
  }

  static String purpose(FileType type) {
    return "writing " + type.ending();
  }

  @Override
  public void write(byte[] samples, int offset, int length) throws IOException {
    try {
      ffmpeg.input().write(samples, offset, length);
    } catch (IOException gone) {
      ffmpeg.succeeds();
      throw failure();
    }
  }

  @Override
  public void finish() throws IOException {
    boolean tookAll = true;
    try {
      ffmpeg.input().close();
    } catch (IOException gone) {
      tookAll = false;
    }
    // Some versions log a full disk and still exit with 0.
    if (!ffmpeg.succeeds()
        || !tookAll
        || !ffmpeg.log().isBlank()
        || !Files.exists(scratch.path())) {
      throw failure();
    }
    Files.copy(scratch.path(), out);
    out.flush();
  }

  @Override
  public void close() {
    ffmpeg.close();
    scratch.close();
  }

  private BadInputException failure() {
    return new BadInputException(name, "could not be encoded; ffmpeg says: " + ffmpeg.complaint());
  }

  private static List<String> codec(Encoding encoding) {
    String opusBitRate = OPUS_KILOBITS_A_CHANNEL * encoding.channels() + "k";
    return switch (encoding.type()) {
      case MP3 -> List.of("-c:a", "libmp3lame", "-q:a", "0", "-f", "mp3");
      case OGG -> List.of("-c:a", "libvorbis", "-q:a", "6", "-f", "ogg");
      case OPUS -> List.of("-c:a", "libopus", "-b:a", opusBitRate, "-ar", "48000", "-f", "opus");
      case WAV, FLAC -> throw new IllegalArgumentException(encoding.type() + " needs no ffmpeg");
    };
  }
}
