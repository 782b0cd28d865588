package dev.tonewood.body;

import java.io.IOException;
import java.nio.file.Path;

/** Stores a factored body as {@code body.json} and {@code table.wav}. */
public final class BodyFile {
  public static final String JSON_NAME = "body.json";
  public static final String TABLE_NAME = "table.wav";

  private BodyFile() {}

  public static void write(FactoredBody body, Path folder) throws IOException {
    throw new UnsupportedOperationException();
  }

  public static FactoredBody read(Path json) throws IOException {
    throw new UnsupportedOperationException();
  }

  public static String toJson(FactoredBody body) {
    throw new UnsupportedOperationException();
  }
}
