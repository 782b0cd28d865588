package dev.tonewood.calibrate.library;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.InputFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An SFZ file's text, without comments and with {@code #include} and {@code #define} carried out.
 */
final class SfzText {
  private static final int MOST_CHARACTERS = 8 << 20;
  private static final int MOST_INCLUDES = 5000;
  private static final int DEEPEST = 16;
  private static final int MOST_DEFINES = 500;
  private static final int LONGEST_DEFINE = 500;
  private static final Pattern DIRECTIVE =
      Pattern.compile("#include[ \\t]*\"([^\"\\n]{1,500})\"|#define[ \\t]+(\\$\\w+)[ \\t]+(\\S+)");

  private final Path top;
  private final StringBuilder text = new StringBuilder();

  // The longest first, since $KEY is also how $KEY2 starts.
  private final Map<String, String> defines =
      new TreeMap<>(
          Comparator.comparingInt(String::length)
              .reversed()
              .thenComparing(Comparator.naturalOrder()));
  private int includes;

  private SfzText(Path top) {
    this.top = top;
  }

  static String read(Path file) throws BadInputException {
    SfzText sfz = new SfzText(file);
    sfz.include(file, 0);
    return sfz.text.toString();
  }

  /** Every path is counted from the top file's folder, and may be written with backslashes. */
  static Path resolve(Path sfz, String path) throws BadInputException {
    try {
      return sfz.resolveSibling(path.replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw new BadInputException(
          sfz.toString(), "names a file that cannot exist: " + e.getReason());
    }
  }

  private void include(Path file, int depth) throws BadInputException {
    if (depth > DEEPEST || ++includes > MOST_INCLUDES) {
      throw new BadInputException(
          top.toString(), "includes itself, or more than " + MOST_INCLUDES + " files");
    }
    if (depth > 0 && !Files.isRegularFile(file)) {
      throw new BadInputException(top.toString(), "includes " + file + ", which is missing");
    }
    String source = withoutComments(InputFiles.readText(file));
    int at = 0;
    for (Matcher directive = DIRECTIVE.matcher(source); directive.find(); at = directive.end()) {
      append(source.substring(at, directive.start()));
      if (directive.group(1) != null) {
        include(resolve(top, substituted(directive.group(1))), depth + 1);
      } else {
        define(directive.group(2), substituted(directive.group(3)));
      }
    }
    append(source.substring(at));
  }

  private void define(String name, String value) throws BadInputException {
    if (value.length() > LONGEST_DEFINE || defines.size() >= MOST_DEFINES) {
      throw new BadInputException(
          top.toString(),
          "has over "
              + MOST_DEFINES
              + " #defines, or one of over "
              + LONGEST_DEFINE
              + " characters");
    }
    defines.put(name, value);
  }

  private void append(String part) throws BadInputException {
    text.append(substituted(part)).append('\n');
    refuseLong(text);
  }

  private String substituted(String part) throws BadInputException {
    StringBuilder result = new StringBuilder();
    int at = 0;
    for (int mark = part.indexOf('$'); mark >= 0; mark = part.indexOf('$', at)) {
      int start = mark;
      String name =
          defines.keySet().stream()
              .filter(it -> part.startsWith(it, start))
              .findFirst()
              .orElse("$");
      refuseLong(result.append(part, at, mark).append(defines.getOrDefault(name, name)));
      at = mark + name.length();
    }
    return result.append(part, at, part.length()).toString();
  }

  private void refuseLong(CharSequence grown) throws BadInputException {
    if (grown.length() > MOST_CHARACTERS) {
      throw new BadInputException(
          top.toString(), "is over " + (MOST_CHARACTERS >> 20) + " MB with what it includes");
    }
  }

  private static String withoutComments(String source) {
    StringBuilder kept = new StringBuilder();
    int at = 0;
    while (at < source.length()) {
      String end = source.startsWith("//", at) ? "\n" : source.startsWith("/*", at) ? "*/" : "";
      if (end.isEmpty()) {
        kept.append(source.charAt(at++));
      } else {
        int found = source.indexOf(end, at + 2);
        at = found < 0 ? source.length() : found + end.length();
        kept.append('\n');
      }
    }
    return kept.toString();
  }
}
