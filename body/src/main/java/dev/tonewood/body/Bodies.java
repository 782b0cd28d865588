package dev.tonewood.body;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.FileErrors;
import dev.tonewood.dsp.io.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a body from whichever file the user has. */
public final class Bodies {
  /** Enough to get past a byte-order mark and blank lines, in any Unicode form. */
  private static final int SNIFFED_BYTES = 256;

  private Bodies() {}

  /**
   * Reads a {@code body.json} or the folder that holds one, or factors a recording with the default
   * options. A file is known by its content.
   *
   * @throws BadInputException if it is none of these, or cannot be used
   */
  public static FactoredBody open(Path file) throws IOException {
    if (isStored(file)) {
      return BodyFile.read(Files.isDirectory(file) ? file.resolve(BodyFile.JSON_NAME) : file);
    }
    return Factoring.of(BodyResponse.read(file, 0), FactorOptions.DEFAULT).body();
  }

  /** Whether {@link #open} takes this for a {@code body.json} or its folder, not a recording. */
  public static boolean isStored(Path file) throws BadInputException {
    return Files.isRegularFile(file.resolve(BodyFile.JSON_NAME)) || isJson(file);
  }

  // A pipe can be read only once, and has no table beside it, so it is taken for a recording.
  private static boolean isJson(Path file) throws BadInputException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = InputFiles.decode(in.readNBytes(SNIFFED_BYTES));
      // Other text under that name is damaged JSON, and is best told so.
      return start.stripLeading().startsWith("{")
          || (file.toString().endsWith(".json") && start.indexOf(0) < 0);
    } catch (IOException e) {
      throw FileErrors.about(file.toString(), e);
    }
  }
}
