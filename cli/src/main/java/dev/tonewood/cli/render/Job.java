package dev.tonewood.cli.render;

import dev.tonewood.commuted.render.MidiFile;
import java.io.IOException;
import java.nio.file.Path;

/** One piece and where it goes. A path of {@code -} is a standard stream. */
record Job(Path input, Path output) {
  static final String STREAM = "-";

  boolean fromStream() {
    return input.toString().equals(STREAM);
  }

  boolean toStream() {
    return output.toString().equals(STREAM);
  }

  MidiFile read() throws IOException {
    return fromStream() ? MidiFile.read(System.in, "standard input") : MidiFile.read(input);
  }
}
