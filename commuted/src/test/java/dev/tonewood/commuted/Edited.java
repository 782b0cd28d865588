package dev.tonewood.commuted;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Built-in instruments with one setting changed, as a user would change it. */
final class Edited {
  private Edited() {}

  static Instrument piano(String key, String value) {
    String text =
        Instruments.source("piano")
            .replaceFirst("(?ms)^" + key + " = (\\[\\n.*?^\\]|[^\\n]*)", key + " = " + value);
    try {
      Path file = Files.writeString(Files.createTempFile("edited", ".toml"), text);
      try {
        return Instruments.read(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
