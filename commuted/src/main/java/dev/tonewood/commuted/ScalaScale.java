package dev.tonewood.commuted;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.signal.Cents;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The degrees of a Scala scale ({@code .scl}), which repeats at its last interval. */
final class ScalaScale {
  /** Equal temperament. */
  static final ScalaScale TWELVE_TONES = semitones(12);

  private static final String NO_EXPONENT = "(?!e[-+]?\\d)";
  private static final Pattern COUNT = Pattern.compile("(\\d{1,6}+)(?!\\d)" + ScalaLines.END);
  private static final Pattern CENTS =
      Pattern.compile("([-+]?(?:\\d++\\.\\d*+|\\.\\d++))" + NO_EXPONENT + ScalaLines.END);
  // A whole number is a ratio over 1, so "700c" cannot be taken as it is written or as it is meant.
  private static final Pattern RATIO =
      Pattern.compile(
          "(\\d++)(?:\\s*+/\\s*+(\\d++)|(?!\\s*+/|c\\b|\\s*+(?:cents?\\b|\u00a2))"
              + NO_EXPONENT
              + ")"
              + ScalaLines.END);

  /** From the unwritten 1/1 to the interval of repetition. */
  private final double[] cents;

  private ScalaScale(double[] cents) {
    this.cents = cents;
  }

  static ScalaScale read(ScalaLines lines) throws BadInputException {
    String first = lines.next(true, "its description");
    String line = lines.next(false, "the number of notes");
    Matcher count = COUNT.matcher(line);
    if (!count.lookingAt() && first.isEmpty()) {
      // What looked like an empty description was a blank line before the real one.
      line = lines.next(false, "the number of notes");
      count = COUNT.matcher(line);
    }
    int size = count.lookingAt() ? Integer.parseInt(count.group(1)) : 0;
    if (size == 0) {
      throw lines.refusal(
          line, "is not a number of notes, which must follow one line of description");
    }
    double[] cents = new double[size + 1];
    for (int degree = 1; degree <= size; degree++) {
      line = lines.next(false, "note " + degree + " of " + size);
      cents[degree] = parse(line);
      if (!Double.isFinite(cents[degree])) {
        throw lines.refusal(
            line, "is neither cents with a point, as in 701.955, nor a ratio, as in 3/2");
      }
    }
    if (cents[size] == 0) {
      throw lines.refusal(line, "is a unison, but the last note is the interval of repetition");
    }
    return new ScalaScale(cents);
  }

  int size() {
    return cents.length - 1;
  }

  /** How far any degree is over the 1/1, in cents. */
  double cents(int degree) {
    return Math.floorDiv(degree, size()) * cents[size()] + cents[Math.floorMod(degree, size())];
  }

  private static ScalaScale semitones(int size) {
    double[] cents = new double[size + 1];
    for (int degree = 1; degree <= size; degree++) {
      cents[degree] = degree * Cents.A_SEMITONE;
    }
    return new ScalaScale(cents);
  }

  private static double parse(String line) {
    Matcher cents = CENTS.matcher(line);
    if (cents.lookingAt()) {
      return Double.parseDouble(cents.group(1));
    }
    Matcher ratio = RATIO.matcher(line);
    if (!ratio.lookingAt()) {
      return Double.NaN;
    }
    double under = ratio.group(2) == null ? 1 : Double.parseDouble(ratio.group(2));
    return Cents.ofRatio(Double.parseDouble(ratio.group(1)) / under);
  }
}
