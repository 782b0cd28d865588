package dev.tonewood.body;

import java.io.IOException;
import java.nio.file.Path;

/** Opens a body from whichever file the user has. */
public final class Bodies {
  private Bodies() {}

  /** Reads a {@code body.json}, or factors a recording with the default options. */
  public static FactoredBody open(Path file) throws IOException {
    throw new UnsupportedOperationException();
  }
}
