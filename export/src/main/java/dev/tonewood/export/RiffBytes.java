package dev.tonewood.export;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;

/** The little-endian fields and the chunks of a RIFF file, as they grow. */
final class RiffBytes {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  RiffBytes shorts(int... values) {
    for (int value : values) {
      bytes.write(value);
      bytes.write(value >> Byte.SIZE);
    }
    return this;
  }

  RiffBytes ints(long... values) {
    for (long value : values) {
      shorts((int) value, (int) (value >> Short.SIZE));
    }
    return this;
  }

  RiffBytes tag(String fourLetters) {
    bytes.writeBytes(fourLetters.getBytes(StandardCharsets.US_ASCII));
    return this;
  }

  /** Text without its accents, in a field of fixed size that ends in at least one zero. */
  RiffBytes text(String text, int fieldBytes) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}|\\p{Cntrl}", "");
    byte[] field = Arrays.copyOf(plain.getBytes(StandardCharsets.US_ASCII), fieldBytes);
    field[fieldBytes - 1] = 0;
    bytes.writeBytes(field);
    return this;
  }

  /** A chunk, whose body must be of an even length. */
  RiffBytes chunk(String name, RiffBytes body) {
    tag(name).ints(body.size());
    bytes.writeBytes(body.toArray());
    return this;
  }

  int size() {
    return bytes.size();
  }

  byte[] toArray() {
    return bytes.toByteArray();
  }
}
