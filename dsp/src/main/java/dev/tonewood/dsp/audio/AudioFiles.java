package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import java.nio.file.Path;

/** Reads a whole {@link AudioFile} in one call. */
public final class AudioFiles {
  private AudioFiles() {}

  /**
   * Reads every channel of a file or pipe. One that is cut short gives what it has, with a warning.
   *
   * @throws BadInputException if it is unreadable, damaged, in another format, without samples or
   *     longer than {@code maxSeconds}, or if a sample is not finite
   */
  public static Recording read(Path file, double maxSeconds) throws BadInputException {
    return AudioFile.open(file).read(maxSeconds);
  }
}
