package dev.tonewood.dsp.audio;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A chunk of a RIFF or IFF file: a four-letter name, a size, and a body padded to an even length.
 *
 * @param statedBytes the size that the file claims, which may be more than it has
 * @param rest everything from the start of the body to the end of the file
 */
record IffChunk(long statedBytes, ByteBuffer rest) {
  /** The size of a chunk that runs to the end of a stream, or that RF64 gives elsewhere. */
  static final long UNKNOWN_SIZE = 0xFFFFFFFFL;

  private static final int FORM_HEADER_BYTES = 12;
  private static final int HEADER_BYTES = 8;

  /** The first chunk of that name. The form's own size is ignored, since it is so often wrong. */
  static @Nullable IffChunk find(ByteBuffer file, String name) {
    long at = FORM_HEADER_BYTES;
    while (at + HEADER_BYTES <= file.limit()) {
      long size = Integer.toUnsignedLong(file.getInt((int) at + 4));
      int body = (int) at + HEADER_BYTES;
      if (tag(file, (int) at).equals(name)) {
        return new IffChunk(size, file.slice(body, file.limit() - body).order(file.order()));
      }
      at = body + size;
      // Some writers leave out the padding; then a name starts where the zero should be.
      if (size % 2 == 1 && !startsChunk(file, at)) {
        at++;
      }
    }
    return null;
  }

  /** The four characters at an offset, with '?' for any that cannot be printed or is missing. */
  static String tag(ByteBuffer bytes, int at) {
    char[] tag = {'?', '?', '?', '?'};
    for (int i = 0; i < tag.length && i < bytes.limit() - at; i++) {
      byte letter = bytes.get(at + i);
      if (letter >= ' ' && letter <= '~') {
        tag[i] = (char) letter;
      }
    }
    return new String(tag);
  }

  /** Whether a printable name and a size that fits the file stand at an offset. */
  static boolean startsChunk(ByteBuffer bytes, long at) {
    long room = bytes.limit() - at - HEADER_BYTES;
    return room >= 0
        && !tag(bytes, (int) at).contains("?")
        && Integer.toUnsignedLong(bytes.getInt((int) at + 4)) <= room;
  }

  /** How much of the body is really there. */
  int presentBytes() {
    return (int) Math.min(statedBytes, rest.limit());
  }
}
