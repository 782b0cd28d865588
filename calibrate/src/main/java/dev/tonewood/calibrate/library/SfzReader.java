package dev.tonewood.calibrate.library;

import dev.tonewood.calibrate.library.Sample.Role;
import dev.tonewood.dsp.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The samples that an SFZ file maps, each as its first region describes it. */
final class SfzReader {
  /** A header, or the start of an opcode. A value runs to the next, so a path may hold spaces. */
  private static final Pattern TOKEN = Pattern.compile("<(\\w{1,20})>|(?<![^\\s>])(\\w{1,40})=");

  private static final Pattern NOTE_NAME = Pattern.compile("([a-g])([#b]?)(-?\\d)");

  /** A header inherits from those before it in this list, and clears those after it. */
  private static final List<String> LEVELS =
      List.of("control", "global", "master", "group", "region");

  private static final Set<String> OPCODES =
      Set.of(
          "sample",
          "default_path",
          "key",
          "pitch_keycenter",
          "lokey",
          "hikey",
          "lovel",
          "hivel",
          "trigger",
          "on_locc64",
          "on_hicc64",
          "note_offset",
          "octave_offset");
  private static final int HIGHEST_VELOCITY = 127;

  private final Path file;
  private final List<Map<String, String>> open = new ArrayList<>();
  private final Map<Path, Sample> samples = new LinkedHashMap<>();

  private SfzReader(Path file) {
    this.file = file;
    LEVELS.forEach(level -> open.add(new HashMap<>()));
  }

  static List<Sample> read(Path file) throws BadInputException {
    List<Sample> samples = new SfzReader(file).parse(SfzText.read(file));
    if (samples.isEmpty()) {
      throw new BadInputException(file.toString(), "has no <region> with a sample");
    }
    return samples;
  }

  private List<Sample> parse(String text) throws BadInputException {
    int level = -1;
    Matcher token = TOKEN.matcher(text);
    for (boolean found = token.find(); found; ) {
      String header = token.group(1);
      String opcode = token.group(2);
      int from = token.end();
      found = token.find();
      if (header != null) {
        endRegion();
        level = LEVELS.indexOf(header.toLowerCase(Locale.ROOT));
        // A later <control> changes the path, and leaves the groups open.
        for (int i = level; i > 0 && i < open.size(); i++) {
          open.get(i).clear();
        }
      } else if (level >= 0 && OPCODES.contains(opcode.toLowerCase(Locale.ROOT))) {
        String value = text.substring(from, found ? token.start() : text.length());
        open.get(level)
            .put(opcode.toLowerCase(Locale.ROOT), value.lines().findFirst().orElse("").strip());
      }
      if (header != null && level == LEVELS.size() - 1) {
        open.get(level).put("region", "");
      }
    }
    endRegion();
    return List.copyOf(samples.values());
  }

  private void endRegion() throws BadInputException {
    Map<String, String> region = new HashMap<>();
    open.forEach(region::putAll);
    open.get(open.size() - 1).clear();
    String name = region.getOrDefault("sample", "");
    // A star names a generator, such as *silence.
    if (!region.containsKey("region") || name.isEmpty() || name.startsWith("*")) {
      return;
    }
    name = (region.getOrDefault("default_path", "") + name).replace('\\', '/');
    Path path = SfzText.resolve(file, name);
    int lowest = Math.max(1, number(region, "lovel", 1));
    int highest = Math.min(HIGHEST_VELOCITY, number(region, "hivel", HIGHEST_VELOCITY));
    boolean layered = lowest <= highest && (lowest > 1 || highest < HIGHEST_VELOCITY);
    Sample named = SampleNames.of(path, name);
    samples.putIfAbsent(
        path,
        new Sample(
            path,
            name,
            role(region),
            keys(region, named),
            layered ? lowest + "-" + highest : named.layer(),
            layered ? OptionalInt.of((lowest + highest + 1) / 2) : OptionalInt.empty()));
  }

  private Role role(Map<String, String> region) throws BadInputException {
    if (region.getOrDefault("trigger", "").toLowerCase(Locale.ROOT).startsWith("release")) {
      return Role.RELEASE;
    }
    if (region.containsKey("on_locc64") || region.containsKey("on_hicc64")) {
      return Role.PEDAL;
    }
    return number(region, "hikey", 0) < 0 || number(region, "key", 0) < 0 ? Role.NOISE : Role.NOTE;
  }

  private List<Integer> keys(Map<String, String> region, Sample named) throws BadInputException {
    for (String opcode : List.of("pitch_keycenter", "key", "lokey")) {
      if (region.containsKey(opcode) && !region.get(opcode).equals("sample")) {
        int offset = number(region, "note_offset", 0) + 12 * number(region, "octave_offset", 0);
        int key = number(region, opcode, 0) + offset;
        return key >= SampleNames.LOWEST_KEY && key <= SampleNames.HIGHEST
            ? List.of(key)
            : List.of();
      }
    }
    return named.keys();
  }

  private int number(Map<String, String> region, String opcode, int fallback)
      throws BadInputException {
    String value = region.get(opcode);
    if (value == null) {
      return fallback;
    }
    Matcher name = NOTE_NAME.matcher(value.toLowerCase(Locale.ROOT));
    if (name.matches()) {
      return SampleNames.key(
          name.group(1).charAt(0), name.group(2), Integer.parseInt(name.group(3)));
    }
    if (!value.matches("[-+]?\\d{1,4}")) {
      String shown = value.substring(0, Math.min(value.length(), 40));
      throw new BadInputException(
          file.toString(), opcode + "=" + shown + " is neither a number nor a note's name");
    }
    return Integer.parseInt(value);
  }
}
