package dev.tonewood.commuted.file;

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
record Value(Object content, String source, int line) {

  /** An array. */
  record Items(List<Value> values) {}

  /** A table, in the order of the file. */
  record Table(Map<String, Value> entries) {}

  BadInputException refuse(String cause) {
    return new BadInputException(source, line > 0 ? "line " + line + ": " + cause : cause);
  }

  double number(Field field) throws BadInputException {
    if (!(content instanceof Number number) || Double.isNaN(number.doubleValue())) {
      throw refuse(field.key() + " must be a number " + range(field) + quoting());
    }
    double value = number.doubleValue();
    if (value != field.clamp(value)) {
      String problem = field.key() + " must be " + range(field) + ", not " + plain(value);
      throw refuse(problem + "; the nearest valid value is " + plain(field.clamp(value)));
    }
    return value;
  }

  int whole(Field field) throws BadInputException {
    double value = number(field);
    if (value != Math.rint(value)) {
      String problem = field.key() + " must be a whole number, not " + plain(value);
      throw refuse(problem + "; the nearest valid value is " + Math.round(value));
    }
    return (int) value;
  }

  String text(Field field) throws BadInputException {
    if (content instanceof String text) {
      return text;
    }
    throw refuse(field.key() + " must be text in double quotes");
  }

  boolean truth(Field field) throws BadInputException {
    if (content instanceof Boolean truth) {
      return truth;
    }
    throw refuse(field.key() + " must be true or false" + quoting());
  }

  <E extends Enum<E>> E choice(Field field, E[] choices) throws BadInputException {
    String text = text(field);
    List<String> names = new ArrayList<>();
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(text.strip())) {
        return choice;
      }
      names.add(choice.name().toLowerCase(Locale.ROOT));
    }
    String problem = "unknown " + field.key() + " " + InstrumentWriter.quoted(text);
    String nearest = Spelling.nearest(text, names);
    throw refuse(
        problem + "; the nearest of " + String.join(", ", names) + " is \"" + nearest + "\"");
  }

  List<Value> items(Field field) throws BadInputException {
    if (content instanceof Items items) {
      return items.values();
    }
    throw refuse(field.key() + " must be a list in square brackets");
  }

  /** Refuses anything but a table that holds only the given keys. */
  Value table(String name, Field... fields) throws BadInputException {
    List<String> keys = new ArrayList<>();
    for (Field field : fields) {
      keys.add(field.key());
    }
    if (!(content instanceof Table table)) {
      throw refuse(name + " must be a table of " + String.join(", ", keys));
    }
    for (Map.Entry<String, Value> entry : table.entries().entrySet()) {
      if (!keys.contains(entry.getKey())) {
        String problem = "unknown key " + InstrumentWriter.quoted(entry.getKey()) + " in " + name;
        String nearest =
            "; the nearest valid key is \"" + Spelling.nearest(entry.getKey(), keys) + "\"";
        throw entry.getValue().refuse(problem + nearest + Field.home(entry.getKey()));
      }
    }
    return this;
  }

  @Nullable Value find(Field field) {
    return content instanceof Table table ? table.entries().get(field.key()) : null;
  }

  Value get(Field field) throws BadInputException {
    Value value = find(field);
    if (value == null) {
      throw refuse("the key \"" + field.key() + "\" is missing" + (line > 0 ? " here" : ""));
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

  private static String range(Field field) {
    return "from " + plain(field.least) + " to " + plain(field.most);
  }

  private String quoting() {
    return content instanceof String ? ", without quotes" : "";
  }
}
