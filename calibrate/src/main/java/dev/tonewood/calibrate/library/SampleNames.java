package dev.tonewood.calibrate.library;

import dev.tonewood.calibrate.library.Sample.Role;
import dev.tonewood.dsp.signal.Cents;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a path such as {@code 060_v080.wav}, {@code ff/Piano.Db4.aiff} or {@code C4v3_rr2.ogg}. */
final class SampleNames {
  /** The words of a name are parted by marks, by digits, and by a change to a capital. */
  private static final Pattern CAPITAL =
      Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2}|[H-Z])(?=[A-G][#b]?\\d)");

  private static final Pattern RELEASE =
      word("rel|rt|releases?|releasetrig(ger)?s?|(key|note) ?(off|up)s?|dampers?|harm(?= [lsv])");
  private static final Pattern PEDAL = word("ped(al)?s?");
  private static final Pattern NOISE =
      word("noises?|fx|sfx|slides?|scrapes?|squeaks?|knocks?|thumps?|dead|muted?|roomtone");

  private static final Pattern VELOCITY =
      Pattern.compile("(?<![a-z])v(?:el(?:ocity)?)? ?(\\d{1,3})(?!\\d)");
  private static final Pattern DYNAMIC =
      Pattern.compile("(?<![a-z])(p{1,3}|m[pf]|f{1,3})(?![a-z#\\d])");
  private static final Pattern LAYER =
      Pattern.compile(
          "(?<![a-z])((v|vl|vel|velocity|level|lvl|layer|dyn) ?\\d+|v ?[lmh](?![a-z]))");
  private static final Pattern ROUND_ROBIN = Pattern.compile("(?<![a-z])(rr|take|seq|alt) ?\\d+");
  private static final Pattern DECIBELS = Pattern.compile("\\d+(\\.\\d+)? ?db(?![a-z\\d])");
  private static final Pattern FREQUENCY = Pattern.compile("(\\d{2,4}(?:\\.\\d+)?) ?hz");
  private static final Pattern NOTE_NAME = Pattern.compile("(?<![a-z])([a-g])([#sb]?)(\\d)(?!\\d)");
  private static final Pattern NUMBER = Pattern.compile("(?<!\\d)\\d{2,3}(?!\\d)");

  private static final String SEMITONES = "c.d.ef.g.a.b";
  private static final List<String> DYNAMICS =
      List.of("ppp", "pp", "p", "mp", "mf", "f", "ff", "fff");
  private static final int VELOCITY_A_DYNAMIC = 16;
  static final int LOWEST_KEY = 12;
  static final int HIGHEST = 127;

  private SampleNames() {}

  /** The name is the file's path inside the library, with forward slashes. */
  static Sample of(Path file, String name) {
    String words = words(name);
    String rest = blank(words, ROUND_ROBIN, LAYER, DECIBELS);
    String layer =
        String.join(" ", LAYER.matcher(words).results().map(MatchResult::group).toList());
    // What is left without the key tells layers apart, whatever they are called.
    layer +=
        " " + blank(blank(rest, FREQUENCY, NOTE_NAME), NUMBER).replaceAll("[ /.]+", " ").strip();
    List<Integer> keys = keys(rest.substring(rest.lastIndexOf('/') + 1));
    return new Sample(
        file,
        name,
        role(words),
        keys.isEmpty() ? keys(rest) : keys,
        layer.strip(),
        velocity(words));
  }

  /** Whether the velocity is a number in the name, which may only be counting layers. */
  static boolean hasNumberedVelocity(String name) {
    return VELOCITY.matcher(words(name)).find();
  }

  /** The key of a name such as {@code c#4}, where C4 is 60. */
  static int key(char letter, String accidental, int octave) {
    int shift = accidental.isEmpty() ? 0 : accidental.equals("b") ? -1 : 1;
    return 12 * (octave + 1) + SEMITONES.indexOf(letter) + shift;
  }

  private static String words(String name) {
    String stem =
        name.replaceFirst("\\.[A-Za-z][A-Za-z\\d]{1,3}$", "").replace('♯', '#').replace('♭', 'b');
    return CAPITAL.matcher(stem).replaceAll(" ").toLowerCase(Locale.ROOT).replaceAll("[-_]", " ");
  }

  private static Role role(String words) {
    if (RELEASE.matcher(words).find()) {
      return Role.RELEASE;
    }
    if (NOISE.matcher(words).find()) {
      return Role.NOISE;
    }
    // "C4 pedal off" is a note, and "pedal down 2" is not.
    boolean keyed = NOTE_NAME.matcher(words.replaceAll("pedal ?[du]\\d", "")).find();
    return PEDAL.matcher(words).find() && !keyed && !NUMBER.matcher(words).find()
        ? Role.PEDAL
        : Role.NOTE;
  }

  private static List<Integer> keys(String words) {
    List<Integer> keys = new ArrayList<>();
    for (Matcher name = NOTE_NAME.matcher(words); name.find(); ) {
      keys.add(key(name.group(1).charAt(0), name.group(2), Integer.parseInt(name.group(3))));
    }
    for (Matcher hz = FREQUENCY.matcher(words); hz.find(); ) {
      keys.add((int) Math.round(Cents.keyOf(Double.parseDouble(hz.group(1)))));
    }
    for (Matcher number = NUMBER.matcher(blank(words, FREQUENCY)); number.find(); ) {
      keys.add(Integer.valueOf(number.group()));
    }
    return keys.stream().filter(key -> key >= LOWEST_KEY && key <= HIGHEST).distinct().toList();
  }

  private static OptionalInt velocity(String words) {
    Matcher stated = VELOCITY.matcher(words);
    if (stated.find()) {
      int velocity = Integer.parseInt(stated.group(1));
      return velocity >= 1 && velocity <= HIGHEST ? OptionalInt.of(velocity) : OptionalInt.empty();
    }
    Matcher dynamic = DYNAMIC.matcher(words);
    return dynamic.find()
        ? OptionalInt.of(
            Math.min(HIGHEST, VELOCITY_A_DYNAMIC * (DYNAMICS.indexOf(dynamic.group(1)) + 1)))
        : OptionalInt.empty();
  }

  private static String blank(String words, Pattern... patterns) {
    String rest = words;
    for (Pattern pattern : patterns) {
      rest = pattern.matcher(rest).replaceAll(" ");
    }
    return rest;
  }

  private static Pattern word(String choices) {
    return Pattern.compile("(?<![a-z])(" + choices + ")(?![a-z])");
  }
}
