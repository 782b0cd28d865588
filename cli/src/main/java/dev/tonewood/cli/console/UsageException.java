package dev.tonewood.cli.console;

/** A command line that cannot be carried out as written. The process exits with 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message is one line that says what to change. */
  public UsageException(String message) {
    super(message);
  }
}
