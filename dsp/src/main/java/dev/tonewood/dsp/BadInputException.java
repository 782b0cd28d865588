package dev.tonewood.dsp;

import java.io.IOException;

/** A file that cannot be used. The message is one line, for the user, naming file and cause. */
public final class BadInputException extends IOException {
  private static final long serialVersionUID = 1;

  /** Reads as {@code "source: cause"}. */
  public BadInputException(String source, String cause) {
    super(source + ": " + cause);
  }
}
