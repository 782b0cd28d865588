package dev.tonewood.commuted;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.signal.Cents;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Scala keyboard map ({@code .kbm}): which degree of a scale each key plays.
 *
 * @param size the keys after which the pattern repeats; 0 lays the degrees on successive keys
 * @param firstKey with {@code lastKey}, the keys that are retuned
 * @param middleKey the key that takes the pattern's first entry
 * @param octaveDegree how far each repetition is over the last; 0 means the scale's own interval
 * @param pattern a degree for each key, or none for a silent one. It may stop short of the size.
 */
record ScalaMap(
    int size,
    int firstKey,
    int lastKey,
    int middleKey,
    int referenceKey,
    double referenceHz,
    int octaveDegree,
    List<OptionalInt> pattern) {

  private static final int KEYS = 128;
  private static final int MOST = 999_999;
  // Far outside hearing, and far inside the range of a double.
  private static final double MOST_CENTS = 48_000;
  private static final double SILENT_HZ = 1e6;
  private static final Pattern WHOLE =
      Pattern.compile("([-+]?\\d{1,6}+)(?:\\.0*+)?+(?!\\d)" + ScalaLines.END);
  private static final Pattern FREQUENCY =
      Pattern.compile("(\\d++(?:\\.\\d*+)?+(?:[eE][-+]?\\d++)?+)(?!\\s*+k[Hh]z)" + ScalaLines.END);

  /** Successive degrees on successive keys, from a key at a frequency. */
  static ScalaMap linear(int key, double hz) {
    return new ScalaMap(0, 0, KEYS - 1, key, key, hz, 0, List.of());
  }

  static ScalaMap read(ScalaLines lines) throws BadInputException {
    int size = whole(lines, "the size of the map", 0, MOST);
    int firstKey = whole(lines, "the first key to retune", -MOST, KEYS - 1);
    int lastKey = whole(lines, "the last key to retune", Math.max(0, firstKey), MOST);
    int middleKey = whole(lines, "the key of the map's first entry", -MOST, MOST);
    int referenceKey = whole(lines, "the reference key", -MOST, MOST);
    double referenceHz = frequency(lines);
    int octaveDegree = whole(lines, "the degree of the formal octave", -MOST, MOST);
    List<OptionalInt> pattern = new ArrayList<>();
    for (String line = lines.poll(false);
        line != null && pattern.size() < size;
        line = lines.poll(false)) {
      OptionalInt degree = parseWhole(line);
      if (degree.isEmpty() && Character.toLowerCase(line.charAt(0)) != 'x') {
        throw lines.refusal(line, "is neither a degree of the scale nor x for a silent key");
      }
      pattern.add(degree);
    }
    ScalaMap map =
        new ScalaMap(
            size, firstKey, lastKey, middleKey, referenceKey, referenceHz, octaveDegree, pattern);
    if (Double.isNaN(map.cents(referenceKey, ScalaScale.TWELVE_TONES))) {
      throw lines.refusal("its reference key, " + referenceKey + ", has no degree in the map");
    }
    return map;
  }

  /** Keys that are not retuned stay in equal temperament. */
  Tuning tune(ScalaScale scale) {
    double[] frequenciesHz = new double[KEYS];
    for (int key = 0; key < KEYS; key++) {
      double cents = cents(key, scale) - cents(referenceKey, scale);
      double hz = referenceHz * Cents.toRatio(Math.max(-MOST_CENTS, Math.min(MOST_CENTS, cents)));
      boolean retuned = key >= firstKey && key <= lastKey;
      frequenciesHz[key] = !retuned ? Cents.keyHz(key) : Double.isNaN(hz) ? SILENT_HZ : hz;
    }
    return Tuning.of(frequenciesHz);
  }

  /** A key's pitch over the scale's 1/1, or NaN if it is silent. */
  private double cents(int key, ScalaScale scale) {
    int steps = key - middleKey;
    if (size == 0) {
      return scale.cents(steps);
    }
    int place = Math.floorMod(steps, size);
    if (place >= pattern.size() || pattern.get(place).isEmpty()) {
      return Double.NaN;
    }
    double period = scale.cents(octaveDegree == 0 ? scale.size() : octaveDegree);
    return Math.floorDiv(steps, size) * period + scale.cents(pattern.get(place).getAsInt());
  }

  private static int whole(ScalaLines lines, String what, int least, int most)
      throws BadInputException {
    String line = lines.next(false, what);
    OptionalInt value = parseWhole(line);
    if (value.isEmpty() || value.getAsInt() < least || value.getAsInt() > most) {
      throw lines.refusal(line, "cannot be " + what + " in a keyboard map");
    }
    return value.getAsInt();
  }

  private static OptionalInt parseWhole(String line) {
    Matcher whole = WHOLE.matcher(line);
    return whole.lookingAt()
        ? OptionalInt.of(Integer.parseInt(whole.group(1)))
        : OptionalInt.empty();
  }

  private static double frequency(ScalaLines lines) throws BadInputException {
    String line = lines.next(false, "the reference frequency");
    Matcher number = FREQUENCY.matcher(line);
    double hz = number.lookingAt() ? Double.parseDouble(number.group(1)) : 0;
    if (hz < 1 / SILENT_HZ || hz > SILENT_HZ) {
      throw lines.refusal(line, "is not a reference frequency in Hz, such as 440.0");
    }
    return hz;
  }
}
