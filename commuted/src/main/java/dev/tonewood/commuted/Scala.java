package dev.tonewood.commuted;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.InputFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads tunings in the scale format of Manuel Op de Coul's program Scala ({@code .scl}). */
public final class Scala {
  private static final int KEYS = 128;
  private static final int MIDDLE_C = 60;
  private static final double CENTS_AN_OCTAVE = 1200;
  // Far outside hearing, and far inside the range of a double.
  private static final double MOST_OCTAVES = 40;

  // A value ends at a space or a comment. So "701,955" is refused, and not read as 701/1.
  private static final String REST = "(?:[\\s!#].*)?";
  private static final Pattern COUNT = Pattern.compile("(\\d{1,6})" + REST);
  private static final Pattern CENTS =
      Pattern.compile("([-+]?(?:\\d+\\.\\d*|\\.\\d+))(?:c|cents?)?" + REST);
  private static final Pattern RATIO =
      Pattern.compile("(\\d+)(?:\\s*/\\s*(\\d+)|(?!\\s*/))" + REST);

  private final String source;
  private final Iterator<String> lines;
  private int lineNumber;

  private Scala(String source, String text) {
    this.source = source;
    lines = text.lines().iterator();
  }

  /** Reads a scale whose first degree, 1/1, is middle C at its usual 261.63 Hz. */
  public static Tuning read(Path file) throws IOException {
    return read(file, 440);
  }

  /**
   * Reads a scale and lays it on successive keys, repeating at its last interval. Its first degree
   * is key 60, at the pitch that this key has in equal temperament with A4 at {@code a4Hz}.
   *
   * @throws IOException with one line that names the file, the line in it and the cause
   */
  public static Tuning read(Path file, double a4Hz) throws IOException {
    double[] octaves = new Scala(file.toString(), InputFiles.readText(file)).readDegrees();
    int size = octaves.length - 1;
    double middleHz = Tuning.equal(a4Hz).frequencyHz(MIDDLE_C);
    double[] frequenciesHz = new double[KEYS];
    for (int key = 0; key < KEYS; key++) {
      int steps = key - MIDDLE_C;
      double pitch =
          Math.floorDiv(steps, size) * octaves[size] + octaves[Math.floorMod(steps, size)];
      frequenciesHz[key] =
          middleHz * Math.pow(2, Math.max(-MOST_OCTAVES, Math.min(MOST_OCTAVES, pitch)));
    }
    return Tuning.of(frequenciesHz);
  }

  /** Each degree in octaves, from the unwritten 1/1 to the interval of repetition. */
  private double[] readDegrees() throws BadInputException {
    String first = nextLine(true, "its description");
    String line = nextLine(false, "the number of notes");
    Matcher count = COUNT.matcher(line);
    if (!count.matches() && first.isEmpty()) {
      // What looked like an empty description was a blank line before the real one.
      line = nextLine(false, "the number of notes");
      count = COUNT.matcher(line);
    }
    if (!count.matches() || Integer.parseInt(count.group(1)) == 0) {
      throw refusal(line, "is not a number of notes, which must follow one line of description");
    }
    double[] octaves = new double[Integer.parseInt(count.group(1)) + 1];
    for (int degree = 1; degree < octaves.length; degree++) {
      line = nextLine(false, "note " + degree + " of " + count.group(1));
      octaves[degree] = octaves(line);
    }
    if (octaves[octaves.length - 1] == 0) {
      throw refusal(line, "is a unison, but the last note is the interval of repetition");
    }
    return octaves;
  }

  private double octaves(String line) throws BadInputException {
    Matcher cents = CENTS.matcher(line);
    Matcher ratio = RATIO.matcher(line);
    double octaves = Double.NaN;
    if (cents.matches()) {
      octaves = Double.parseDouble(cents.group(1)) / CENTS_AN_OCTAVE;
    } else if (ratio.matches()) {
      double under = ratio.group(2) == null ? 1 : Double.parseDouble(ratio.group(2));
      octaves = Math.log(Double.parseDouble(ratio.group(1)) / under) / Math.log(2);
    }
    if (!Double.isFinite(octaves)) {
      throw refusal(line, "is neither cents with a point, as in 701.955, nor a ratio, as in 3/2");
    }
    return octaves;
  }

  private String nextLine(boolean mayBeBlank, String wanted) throws BadInputException {
    while (lines.hasNext()) {
      lineNumber++;
      // Text copied from a web page has no-break spaces, and perhaps a typographic minus.
      String line = lines.next().replace('\u00a0', ' ').replace('\u2212', '-').strip();
      if (line.isEmpty() ? mayBeBlank : !line.startsWith("!")) {
        return line;
      }
    }
    throw new BadInputException(source, "the Scala file ends before " + wanted);
  }

  private BadInputException refusal(String line, String cause) {
    String shown = line.length() > 40 ? line.substring(0, 40) + "..." : line;
    return new BadInputException(source, "line " + lineNumber + ": '" + shown + "' " + cause);
  }
}
