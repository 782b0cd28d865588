package dev.tonewood.commuted.file;

import dev.tonewood.commuted.design.FileKey;
import dev.tonewood.commuted.design.FileTable;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.KeyValues;
import dev.tonewood.dsp.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks a file's layout and builds the design. */
final class InstrumentReader {
  static final FileKey<Integer> FORMAT =
      new FileKey<>(
          "format",
          FileKey.Shape.WHOLE,
          1,
          InstrumentFile.FORMAT,
          null,
          "The version of this file's layout.",
          List.of(),
          List.of());

  private InstrumentReader() {}

  static InstrumentDesign design(TomlValue file) throws BadInputException {
    checkFormat(file);
    List<String> names = ValueReader.names(InstrumentDesign.HEAD.keys());
    names.add(0, FORMAT.name());
    for (FileTable table : InstrumentDesign.TABLES) {
      names.add(table.name());
    }
    file.requireTable("the file's head", names);
    file.get(FORMAT.name()).whole(FORMAT);
    Map<String, Object> values = ValueReader.values(file, InstrumentDesign.HEAD.keys());
    for (FileTable table : InstrumentDesign.TABLES) {
      if (file.find(table.name()) != null || isRequired(table)) {
        TomlValue given = file.get(table.name());
        given.requireTable("[" + table.name() + "]", ValueReader.names(table.keys()));
        values.putAll(ValueReader.values(given, table.keys()));
      }
    }
    return checked(values, file.get(InstrumentDesign.HIGHEST_KEY.name()));
  }

  static InstrumentDesign with(InstrumentDesign design, FileKey<?> key, TomlValue value)
      throws BadInputException {
    Map<String, Object> values = new HashMap<>(design.values().byPath());
    values.put(key.path(), ValueReader.value(value, key));
    return checked(values, value);
  }

  private static InstrumentDesign checked(Map<String, Object> values, TomlValue compass)
      throws BadInputException {
    InstrumentDesign design = new InstrumentDesign(new KeyValues(values));
    if (design.highestKey() < design.lowestKey()) {
      throw compass.refuse(
          "highest_key is below lowest_key; the nearest valid value is " + design.lowestKey());
    }
    return design;
  }

  private static boolean isRequired(FileTable table) {
    for (FileKey<?> key : table.keys()) {
      if (key.fallback() == null) {
        return true;
      }
    }
    return false;
  }

  // First, because a newer file's keys would be reported as unknown.
  private static void checkFormat(TomlValue file) throws BadInputException {
    TomlValue format = file.find(FORMAT.name());
    if (format == null) {
      if (file.find("strings") == null) {
        throw file.refuse("is not an instrument file; \"tonewood instruments NAME\" prints one");
      }
    } else if (format.content() instanceof Number version
        && version.doubleValue() > InstrumentFile.FORMAT) {
      throw format.refuse(
          "format "
              + version
              + " is newer than this Tonewood reads ("
              + InstrumentFile.FORMAT
              + "); upgrade Tonewood");
    }
  }
}
