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

  /**
   * A file or folder of the data, which is in {@code $TONEWOOD_DATA} or else {@code
   * ../shared/data}. Skips the calling test where it is absent.
   */
  public static Path path(String name) {
    String folder = System.getenv().getOrDefault("TONEWOOD_DATA", "../shared/data");
    Path path = projectRoot().resolve(folder).resolve(name).normalize();
    assumeTrue(Files.exists(path), "needs " + path + "; see docs/reference-data.md");
    return path;
  }
}
