package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.FileErrors;
import dev.tonewood.dsp.io.InputFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads WAV (also RF64, BW64 and RIFX), AIFF, AIFC and FLAC. A file is known by its content, never
 * by its name, and memory is taken for the samples that are there, never for those announced.
 */
public final class AudioFiles {
  private static final int MAPPED_FROM_BYTES = 1 << 26;
  private static final int PIPE_LIMIT_MEGABYTES = 512;
  private static final int ID3_HEADER_BYTES = 10;
  private static final int ID3_HAS_FOOTER = 0x10;

  private AudioFiles() {}

  /**
   * Reads a whole file or pipe. One that is cut short gives what it has, with a warning.
   *
   * @throws BadInputException if it is unreadable, damaged, in another format, without samples or
   *     longer than {@code maxSeconds}, or if a sample is not finite
   */
  public static Recording read(Path file, double maxSeconds) throws BadInputException {
    return decode(bytesOf(file), file.toString(), maxSeconds);
  }

  static Recording decode(ByteBuffer file, String source, double maxSeconds)
      throws BadInputException {
    Intake intake = new Intake(source, maxSeconds);
    ByteBuffer bytes = afterId3Tag(file);
    String container = Chunk.tag(bytes, 0);
    String form = Chunk.tag(bytes, 8);
    if (container.equals("fLaC")) {
      return FlacReader.read(bytes, intake);
    }
    if (WavReader.CONTAINERS.contains(container) && form.equals("WAVE")) {
      return WavReader.read(bytes, intake);
    }
    if (container.equals("FORM") && (form.equals("AIFF") || form.equals("AIFC"))) {
      return AiffReader.read(bytes, intake);
    }
    throw intake.refusal(OtherFormats.describe(bytes, bytes.limit() < file.limit()));
  }

  // A large file is mapped, so that an hour of audio is refused without being loaded.
  private static ByteBuffer bytesOf(Path file) throws BadInputException {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) < MAPPED_FROM_BYTES) {
        return ByteBuffer.wrap(InputFiles.readBytes(file, PIPE_LIMIT_MEGABYTES));
      }
      try (FileChannel channel = FileChannel.open(file)) {
        long size = Math.min(channel.size(), Integer.MAX_VALUE);
        return channel.map(FileChannel.MapMode.READ_ONLY, 0, size);
      }
    } catch (IOException e) {
      throw FileErrors.about(file.toString(), e);
    }
  }

  // Taggers put ID3v2 in front of any format. Its size is four bytes of seven bits.
  private static ByteBuffer afterId3Tag(ByteBuffer file) {
    if (file.limit() < ID3_HEADER_BYTES || !Chunk.tag(file, 0).startsWith("ID3")) {
      return file;
    }
    int size = 0;
    for (int at = 6; at < ID3_HEADER_BYTES; at++) {
      size = size << 7 | (file.get(at) & 0x7F);
    }
    size += ID3_HEADER_BYTES * ((file.get(5) & ID3_HAS_FOOTER) == 0 ? 1 : 2);
    int start = Math.min(size, file.limit());
    return file.slice(start, file.limit() - start);
  }
}
