package dev.tonewood.commuted.file;

import dev.tonewood.commuted.design.FileKey;
import dev.tonewood.commuted.design.FileTable;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A TOML value and where it stands, so that every complaint can give the line.
 *
 * @param content a Number, String, Boolean, {@link Items} or {@link Table}; anything else is
 *     refused when it is asked for
 */
record TomlValue(Object content, String source, int line) {

  /** An array. */
  record Items(List<TomlValue> values) {}

  /** A table, in the order of the file. */
  record Table(Map<String, TomlValue> entries) {}

  BadInputException refuse(String cause) {
    return new BadInputException(source, line > 0 ? "line " + line + ": " + cause : cause);
  }

  double number(FileKey<?> key) throws BadInputException {
    if (!(content instanceof Number number) || Double.isNaN(number.doubleValue())) {
      throw refuse(key.name() + " must be a number " + range(key) + quoting());
    }
    double value = number.doubleValue();
    if (value != key.clamp(value)) {
      String problem = key.name() + " must be " + range(key) + ", not " + plain(value);
      throw refuse(problem + "; the nearest valid value is " + plain(key.clamp(value)));
    }
    return value;
  }

  int whole(FileKey<?> key) throws BadInputException {
    double value = number(key);
    if (value != Math.rint(value)) {
      String problem = key.name() + " must be a whole number, not " + plain(value);
      throw refuse(problem + "; the nearest valid value is " + Math.round(value));
    }
    return (int) value;
  }

  String text(FileKey<?> key) throws BadInputException {
    if (content instanceof String text) {
      return text;
    }
    throw refuse(key.name() + " must be text in double quotes");
  }

  boolean truth(FileKey<?> key) throws BadInputException {
    if (content instanceof Boolean truth) {
      return truth;
    }
    throw refuse(key.name() + " must be true or false" + quoting());
  }

  Enum<?> choice(FileKey<?> key) throws BadInputException {
    String text = text(key);
    List<String> names = new ArrayList<>();
    for (Enum<?> choice : key.choices()) {
      if (choice.name().equalsIgnoreCase(text.strip())) {
        return choice;
      }
      names.add(choice.name().toLowerCase(Locale.ROOT));
    }
    String problem = "unknown " + key.name() + " " + InstrumentWriter.quoted(text);
    String nearest = Spelling.nearest(text, names);
    throw refuse(
        problem + "; the nearest of " + String.join(", ", names) + " is \"" + nearest + "\"");
  }

  List<TomlValue> items(String key) throws BadInputException {
    if (content instanceof Items items) {
      return items.values();
    }
    throw refuse(key + " must be a list in square brackets");
  }

  /** Refuses anything but a table that holds only the given keys. */
  void requireTable(String name, List<String> keys) throws BadInputException {
    if (!(content instanceof Table table)) {
      throw refuse(name + " must be a table of " + String.join(", ", keys));
    }
    for (Map.Entry<String, TomlValue> entry : table.entries().entrySet()) {
      if (!keys.contains(entry.getKey())) {
        String problem = "unknown key " + InstrumentWriter.quoted(entry.getKey()) + " in " + name;
        String nearest =
            "; the nearest valid key is \"" + Spelling.nearest(entry.getKey(), keys) + "\"";
        throw entry.getValue().refuse(problem + nearest + home(entry.getKey()));
      }
    }
  }

  @Nullable TomlValue find(String key) {
    return content instanceof Table table ? table.entries().get(key) : null;
  }

  TomlValue get(String key) throws BadInputException {
    TomlValue value = find(key);
    if (value == null) {
      throw refuse("the key \"" + key + "\" is missing" + (line > 0 ? " here" : ""));
    }
    return value;
  }

  /** A number with no exponent and no trailing zeros. */
  static String plain(double value) {
    boolean ordinary = value == 0 || (Math.abs(value) > 1e-12 && Math.abs(value) < 1e12);
    return ordinary
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  // A hint for a real key that stands under the wrong heading, and nothing for any other.
  private static String home(String name) {
    for (FileTable table : InstrumentDesign.TABLES) {
      for (FileKey<?> key : table.keys()) {
        if (key.name().equals(name)) {
          return ", or else it belongs in [" + table.name() + "]";
        }
      }
    }
    return "";
  }

  private static String range(FileKey<?> key) {
    return "from " + plain(key.least()) + " to " + plain(key.most());
  }

  private String quoting() {
    return content instanceof String ? ", without quotes" : "";
  }
}
