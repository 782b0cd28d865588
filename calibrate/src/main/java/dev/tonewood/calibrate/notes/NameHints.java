package dev.tonewood.calibrate.notes;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file's name suggests: {@code 060_v080}, {@code Piano.mf.Db4} or {@code F#2 vel 100}. */
record NameHints(OptionalInt key, OptionalInt velocity) {
  private static final Pattern VELOCITY =
      Pattern.compile("(?i)(?<![a-z])v(?:el(?:ocity)?)?[-_ ]?(\\d{1,3})(?!\\d)");
  private static final Pattern DYNAMIC =
      Pattern.compile("(?<![A-Za-z])(p{1,3}|m[pf]|f{1,3})(?![A-Za-z#\\d])");
  private static final Pattern NOTE_NAME =
      Pattern.compile("(?i)(?<![a-z])([a-g])([#sb]?)(\\d)(?!\\d)");
  private static final Pattern NUMBER = Pattern.compile("(?<!\\d)\\d{2,3}(?!\\d)");
  private static final String SEMITONES = "c.d.ef.g.a.b";
  private static final List<String> DYNAMICS =
      List.of("ppp", "pp", "p", "mp", "mf", "f", "ff", "fff");
  private static final int VELOCITY_PER_DYNAMIC = 16;
  private static final int LOWEST_KEY = 12;

  // Below this, "v3" counts a sample library's layers and is no MIDI velocity.
  private static final int LOWEST_VELOCITY = 10;

  static NameHints of(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String stem = dot > 0 ? fileName.substring(0, dot) : fileName;
    return new NameHints(key(VELOCITY.matcher(stem).replaceAll(" ")), velocity(stem));
  }

  private static OptionalInt key(String stem) {
    Matcher name = NOTE_NAME.matcher(stem.toLowerCase(Locale.ROOT));
    if (name.find()) {
      int accidental = name.group(2).isEmpty() ? 0 : name.group(2).equals("b") ? -1 : 1;
      int octave = Integer.parseInt(name.group(3));
      return OptionalInt.of(12 * (octave + 1) + SEMITONES.indexOf(name.group(1)) + accidental);
    }
    return firstBetween(NUMBER.matcher(stem), 0, LOWEST_KEY);
  }

  private static OptionalInt velocity(String stem) {
    OptionalInt stated = firstBetween(VELOCITY.matcher(stem), 1, LOWEST_VELOCITY);
    Matcher dynamic = DYNAMIC.matcher(stem);
    if (stated.isPresent() || !dynamic.find()) {
      return stated;
    }
    return OptionalInt.of(
        Math.min(127, VELOCITY_PER_DYNAMIC * (DYNAMICS.indexOf(dynamic.group(1)) + 1)));
  }

  private static OptionalInt firstBetween(Matcher numbers, int group, int lowest) {
    return numbers
        .results()
        .mapToInt(match -> Integer.parseInt(match.group(group)))
        .filter(number -> number >= lowest && number <= 127)
        .findFirst();
  }
}
