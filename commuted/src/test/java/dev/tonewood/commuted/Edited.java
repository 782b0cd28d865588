package dev.tonewood.commuted;

import dev.tonewood.commuted.file.InstrumentFile;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Built-in instruments with one setting changed, as a user would change it. */
final class Edited {
  private Edited() {}

  static Instrument piano(String key, String value) {
    try {
      return Instrument.of(InstrumentFile.with(Instruments.piano().design(), key, value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
