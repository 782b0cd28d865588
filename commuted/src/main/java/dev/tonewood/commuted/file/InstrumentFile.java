package dev.tonewood.commuted.file;

import dev.tonewood.commuted.design.FileKey;
import dev.tonewood.commuted.design.FileTable;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** The text of an instrument file, to and from a design. */
public final class InstrumentFile {
  /** The layout that this release writes, and the newest that it reads. */
  public static final int FORMAT = 1;

  private InstrumentFile() {}

  /** Reads a user's file. A complaint gives the line and the nearest valid choice. */
  public static InstrumentDesign parse(String text, String source) throws BadInputException {
    return InstrumentReader.design(FullToml.parse(text, source));
  }

  /** Reads, quickly, a file in the plain TOML of {@link #write} whose strings need no escapes. */
  public static InstrumentDesign parseBuiltIn(String text, String source) throws BadInputException {
    return InstrumentReader.design(WrittenToml.parse(text, source));
  }

  /** As {@link #parseBuiltIn}, reading no further than the programs. */
  public static List<Integer> programsOfBuiltIn(String text, String source)
      throws BadInputException {
    TomlValue head = WrittenToml.parse(text.substring(0, text.indexOf("\n[")), source);
    return ValueReader.wholes(
        head.get(InstrumentDesign.PROGRAMS.name()), InstrumentDesign.PROGRAMS);
  }

  /**
   * A design with one key changed, and checked as a file's would be.
   *
   * @param path such as {@code strings.detune_cents}; the table may be left out where the name is
   *     unique
   * @param toml the value as a file would give it, such as {@code [[40, 1], [80, 2]]}
   */
  public static InstrumentDesign with(InstrumentDesign design, String path, String toml)
      throws BadInputException {
    FileKey<?> key = key(path, design.name());
    TomlValue file = FullToml.parse(key.name() + " = " + toml, design.name());
    file.requireTable("the value", List.of(key.name()));
    return InstrumentReader.with(design, key, file.get(key.name()));
  }

  /** As above, with one number for every key and frequency. */
  public static InstrumentDesign with(InstrumentDesign design, String path, double value)
      throws BadInputException {
    return InstrumentReader.with(
        design, key(path, design.name()), new TomlValue(value, design.name(), 0));
  }

  /** Every key, in the order of the file. */
  public static List<FileKey<?>> keys() {
    List<FileKey<?>> keys = new ArrayList<>(InstrumentDesign.HEAD.keys());
    for (FileTable table : InstrumentDesign.TABLES) {
      keys.addAll(table.keys());
    }
    return keys;
  }

  private static FileKey<?> key(String path, String source) throws BadInputException {
    List<String> paths = new ArrayList<>();
    List<FileKey<?>> named = new ArrayList<>();
    for (FileKey<?> key : keys()) {
      if (key.path().equals(path)) {
        return key;
      }
      paths.add(key.path());
      if (key.name().equals(path)) {
        named.add(key);
      }
    }
    if (named.size() == 1) {
      return named.get(0);
    }
    String nearest = Spelling.nearest(path, paths);
    throw new BadInputException(
        source,
        "unknown key "
            + InstrumentWriter.quoted(path)
            + "; the nearest valid key is \""
            + nearest
            + "\"");
  }

  /** A commented file. Figures are rounded, and brought within the limits that reading sets. */
  public static String write(InstrumentDesign design) {
    return new InstrumentWriter().write(design);
  }
}
