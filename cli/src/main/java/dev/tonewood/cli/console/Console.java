package dev.tonewood.cli.console;

import dev.tonewood.dsp.io.FileErrors;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * A command's way to the user. Results go to standard output; warnings, errors and the progress bar
 * go to standard error. Any thread may call.
 */
public final class Console {
  private final OutputStream rawOut;
  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private int barLength;

  /** The progress bar is drawn only if {@code terminal} says that a person is watching. */
  public Console(OutputStream out, OutputStream err, boolean terminal) {
    this.rawOut = out;
    this.out = new PrintStream(out, true, StandardCharsets.UTF_8);
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.terminal = terminal;
  }

  /** Standard output, for bytes. */
  public OutputStream rawOut() {
    return rawOut;
  }

  /** Prints text on standard output, as it is. */
  public synchronized void print(String text) {
    clearBar();
    out.print(text);
    out.flush();
  }

  /** Prints a line on standard output. */
  public void println(String line) {
    print(line + System.lineSeparator());
  }

  /** Prints one object of maps, iterables, strings, numbers and booleans on standard output. */
  public void printJson(Map<String, ?> object) {
    println(Json.write(object));
  }

  /** Prints one line on standard error. */
  public synchronized void remark(String line) {
    clearBar();
    err.println(printable(line));
  }

  /** Says that the work goes on in spite of something. */
  public void warn(String line) {
    remark("tonewood: warning: " + line);
  }

  /** Says why some work was not done. */
  public void error(String line) {
    remark("tonewood: " + line);
  }

  /** Says in one line why a command failed. A stack trace follows only under TONEWOOD_DEBUG. */
  public void failure(Throwable failure) {
    error(describe(failure));
    if (System.getenv("TONEWOOD_DEBUG") != null) {
      failure.printStackTrace(err);
    }
  }

  /** A failure in words. */
  public static String describe(Throwable failure) {
    if (failure instanceof IOException io) {
      return FileErrors.describe(io);
    }
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return describe(unchecked.getCause());
    }
    return failure instanceof OutOfMemoryError
        ? "out of memory; give Java more, as with TONEWOOD_OPTS=-Xmx2g"
        : "internal error (" + failure + "); set TONEWOOD_DEBUG=1 for a trace to report";
  }

  /** Starts a progress bar, which vanishes when closed. */
  public Progress progress(String label) {
    return new Progress(this, printable(label));
  }

  /** Whether standard output has refused any text, as a full disk does. */
  public boolean outputFailed() {
    return out.checkError();
  }

  /** The text with its control characters replaced, so that a file's name cannot break a line. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = '?';
      }
    }
    return new String(characters);
  }

  boolean isTerminal() {
    return terminal;
  }

  synchronized void drawBar(String bar) {
    err.print("\r" + bar + " ".repeat(Math.max(0, barLength - bar.length())));
    err.flush();
    barLength = bar.length();
  }

  synchronized void clearBar() {
    if (barLength > 0) {
      err.print("\r" + " ".repeat(barLength) + "\r");
      err.flush();
      barLength = 0;
    }
  }
}
