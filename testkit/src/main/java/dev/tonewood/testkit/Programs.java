package dev.tonewood.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Other people's programs, which tests use as independent judges where they are installed. */
public final class Programs {
  private static final int PATIENCE_SECONDS = 120;

  private Programs() {}

  /** The first of these that is on the PATH. Skips the calling test if none is. */
  public static String find(String... names) {
    Optional<String> found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .map(Path::toString)
            .findFirst();
    assumeTrue(found.isPresent(), "needs " + String.join(" or ", names) + " on the PATH");
    return found.orElseThrow();
  }

  /** Runs a command with its standard output sent to a file, and says whether it succeeded. */
  public static boolean run(Path output, Object... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }
}
