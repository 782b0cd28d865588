package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.FileErrors;
import dev.tonewood.dsp.io.InputFiles;
import dev.tonewood.dsp.io.InputLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of an audio file. A large one is mapped, so that only its header is loaded.
 *
 * @param name what the user calls it
 * @param file where it can be read again; null for a pipe
 */
record Source(String name, ByteBuffer bytes, @Nullable Path file) {
  private static final int MAPPED_FROM_BYTES = 1 << 22;
  private static final int ID3_HEADER_BYTES = 10;
  private static final int ID3_HAS_FOOTER = 0x10;

  static Source of(Path file) throws BadInputException {
    String name = file.toString();
    boolean regular = Files.isRegularFile(file);
    try {
      if (!regular || Files.size(file) < MAPPED_FROM_BYTES) {
        byte[] bytes = InputFiles.readBytes(file, InputLimits.PIPED_AUDIO_MEGABYTES);
        return new Source(name, ByteBuffer.wrap(bytes), regular ? file : null);
      }
      try (FileChannel channel = FileChannel.open(file)) {
        long size = Math.min(channel.size(), Integer.MAX_VALUE);
        return new Source(name, channel.map(FileChannel.MapMode.READ_ONLY, 0, size), file);
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  /** What follows any ID3v2 tag, which taggers put in front of any format. */
  ByteBuffer content() {
    if (bytes.limit() < ID3_HEADER_BYTES || !IffChunk.tag(bytes, 0).startsWith("ID3")) {
      return bytes.duplicate();
    }
    int size = 0;
    for (int at = 6; at < ID3_HEADER_BYTES; at++) {
      size = size << 7 | (bytes.get(at) & 0x7F);
    }
    size += ID3_HEADER_BYTES * ((bytes.get(5) & ID3_HAS_FOOTER) == 0 ? 1 : 2);
    int start = Math.min(size, bytes.limit());
    return bytes.slice(start, bytes.limit() - start);
  }

  /** The last so many bytes. Unlike the map, a stream does not keep what it has read in memory. */
  InputStream last(int count) throws IOException {
    int start = bytes.limit() - count;
    if (file == null || bytes.hasArray()) {
      return new ByteArrayInputStream(bytes.array(), bytes.arrayOffset() + start, count);
    }
    InputStream in = Files.newInputStream(file);
    try {
      in.skipNBytes(start);
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  BadInputException refusal(String cause) {
    return new BadInputException(name, cause);
  }

  void checkLayout(int channels, double sampleRateHz) throws BadInputException {
    if (channels < 1) {
      throw refusal("its header is damaged: it gives " + channels + " channels");
    }
    if (!(sampleRateHz > 0 && Double.isFinite(sampleRateHz))) {
      throw refusal("its header is damaged: it gives a sample rate of " + sampleRateHz + " Hz");
    }
  }
}
