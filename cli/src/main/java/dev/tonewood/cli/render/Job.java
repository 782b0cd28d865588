package dev.tonewood.cli.render;

import dev.tonewood.commuted.render.MidiFile;
import dev.tonewood.dsp.io.AtomicFile;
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

  void createOutputFolder() throws IOException {
    Path folder = output.getParent();
    if (folder != null) {
      AtomicFile.createFolder(folder);
    }
  }

  MidiFile read() throws IOException {
    return fromStream() ? MidiFile.read(System.in, "standard input") : MidiFile.read(input);
  }
}
