package dev.tonewood.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference recordings and files, which live beside the repository and not in it. */
public final class SharedData {
  private SharedData() {}

  /** The top of the repository. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("tonewood.root", "..")).toAbsolutePath().normalize();
  }

  /** A file or folder under {@code ../shared/data}. Skips the calling test where it is absent. */
  public static Path path(String name) {
    Path path = projectRoot().resolveSibling("shared").resolve("data").resolve(name);
    assumeTrue(Files.exists(path), "needs the reference data ../shared/data/" + name);
    return path;
  }
}
