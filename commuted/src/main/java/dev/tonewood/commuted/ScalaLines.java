package dev.tonewood.commuted;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.InputFiles;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The lines of a Scala scale or keyboard map, without its comments. */
final class ScalaLines {
  /**
   * What may not follow a value. The format says to ignore any text there, but "701,955", "7\12"
   * and "2^(1/12)" would then be read as 701, 7 and 2.
   */
  static final String END = "(?![.,:*^/\\\\][-+(]?\\d)";

  private static final int LONGEST_SHOWN = 40;

  private final String source;
  private final Iterator<String> lines;
  private int lineNumber;

  ScalaLines(Path file) throws BadInputException {
    source = file.toString();
    lines = InputFiles.readText(file).lines().iterator();
  }

  /** The next line, or null at the end. */
  @Nullable String poll(boolean mayBeBlank) {
    while (lines.hasNext()) {
      lineNumber++;
      // Text copied from a web page has no-break spaces, and perhaps a typographic minus.
      String line = lines.next().replace('\u00a0', ' ').replace('\u2212', '-');
      line = line.replace('\u001a', ' ').strip(); // DOS marks the end of a file
      if (line.isEmpty() ? mayBeBlank : !line.startsWith("!")) {
        return line;
      }
    }
    return null;
  }

  String next(boolean mayBeBlank, String wanted) throws BadInputException {
    String line = poll(mayBeBlank);
    if (line == null) {
      throw refusal("the Scala file ends before " + wanted);
    }
    return line;
  }

  BadInputException refusal(String cause) {
    return new BadInputException(source, cause);
  }

  /** Refuses the line that was read last. */
  BadInputException refusal(String line, String cause) {
    String shown = line.length() > LONGEST_SHOWN ? line.substring(0, LONGEST_SHOWN) + "..." : line;
    return refusal("line " + lineNumber + ": '" + shown + "' " + cause);
  }
}
