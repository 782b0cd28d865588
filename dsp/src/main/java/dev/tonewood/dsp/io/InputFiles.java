package dev.tonewood.dsp.io;

import dev.tonewood.dsp.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads a whole file, or a pipe, of limited size. Every failure names the file. */
public final class InputFiles {
  private static final int CHUNK_BYTES = 1 << 16;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private InputFiles() {}

  /** The bytes of a file that is neither empty nor over the limit. */
  public static byte[] readBytes(Path file, int limitMegabytes) throws BadInputException {
    String source = file.toString();
    if (Files.isDirectory(file)) {
      throw new BadInputException(source, "is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, Files.size(file), source, limitMegabytes);
    } catch (IOException e) {
      throw FileErrors.about(source, e);
    }
  }

  /** The rest of a stream, which is left open. */
  public static byte[] readBytes(InputStream in, String source, int limitMegabytes)
      throws BadInputException {
    try {
      return read(in, 0, source, limitMegabytes);
    } catch (IOException e) {
      throw FileErrors.about(source, e);
    }
  }

  /** The text of a file of up to 4 MB, as {@link #decode} gives it. */
  public static String readText(Path file) throws BadInputException {
    String text = decode(readBytes(file, InputLimits.TEXT_MEGABYTES));
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(file.toString(), "is not a text file");
    }
    return text;
  }

  /**
   * Text as any editor saves it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or
   * else Windows-1252. Every line ends in a plain line feed.
   */
  public static String decode(byte[] bytes) {
    String text;
    try {
      text = unicodeForm(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
  }

  // Without a mark, the zero bytes of the first character give the form away.
  private static Charset unicodeForm(byte[] bytes) {
    if (bytes.length < 4) {
      return StandardCharsets.UTF_8;
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if ((head & 0xFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return head >>> 16 == 0xFFFE || bytes[1] == 0
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  private static byte[] read(InputStream in, long statedBytes, String source, int limitMegabytes)
      throws IOException {
    int limit = limitMegabytes * InputLimits.MEGABYTE;
    if (statedBytes > limit) {
      throw tooLarge(source, limitMegabytes);
    }
    byte[] bytes = new byte[(int) statedBytes];
    int length = 0;
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (length == limit) {
        throw tooLarge(source, limitMegabytes);
      }
      if (length == bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(limit, 2L * length + CHUNK_BYTES));
      }
      bytes[length++] = (byte) next;
      // In chunks, because a channel copies each read through a native buffer of the same size.
      length += in.readNBytes(bytes, length, Math.min(CHUNK_BYTES, bytes.length - length));
    }
    if (length == 0) {
      throw new BadInputException(source, "the file is empty");
    }
    return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
  }

  private static BadInputException tooLarge(String source, int limitMegabytes) {
    return new BadInputException(source, "is larger than the limit of " + limitMegabytes + " MB");
  }
}
