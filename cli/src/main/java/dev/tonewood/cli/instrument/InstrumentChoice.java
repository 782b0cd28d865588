package dev.tonewood.cli.instrument;

import dev.tonewood.cli.console.UsageException;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.dsp.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a word on the command line means: a built-in instrument, or an instrument file. */
public final class InstrumentChoice {
  private InstrumentChoice() {}

  /** Whether the word is taken for a file's path. */
  public static boolean isFile(String word) {
    return !Instruments.names().contains(word)
        && (word.contains(".") || word.contains("/") || Files.isRegularFile(Path.of(word)));
  }

  /** The instrument. An unknown name is bad usage. */
  public static Instrument open(String word) throws BadInputException {
    try {
      return isFile(word) ? Instruments.read(Path.of(word)) : Instruments.named(word);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
