package dev.tonewood.commuted.file;

import dev.tonewood.commuted.design.FileKey;
import dev.tonewood.commuted.design.KeyValues;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Surface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks values against their keys' declarations. */
final class ValueReader {
  private static final int MOST_KNOTS = 128;

  private ValueReader() {}

  /** Reads each key from the table, or takes its default. */
  static Map<String, Object> values(TomlValue table, List<FileKey<?>> keys)
      throws BadInputException {
    Map<String, Object> values = new HashMap<>();
    for (FileKey<?> key : keys) {
      Object fallback = key.fallback();
      boolean leftOut = table.find(key.name()) == null;
      values.put(
          key.path(), leftOut && fallback != null ? fallback : value(table.get(key.name()), key));
    }
    return values;
  }

  static Object value(TomlValue value, FileKey<?> key) throws BadInputException {
    return switch (key.shape()) {
      case NUMBER -> value.number(key);
      case WHOLE -> value.whole(key);
      case TEXT -> value.text(key);
      case TRUTH -> value.truth(key);
      case CHOICE -> value.choice(key);
      case WHOLES -> wholes(value, key);
      case CURVE -> curve(value, key);
      case SURFACE -> surface(value, key);
      case ROWS -> rows(value, key);
    };
  }

  static List<String> names(List<FileKey<?>> keys) {
    List<String> names = new ArrayList<>();
    for (FileKey<?> key : keys) {
      names.add(key.name());
    }
    return names;
  }

  static List<Integer> wholes(TomlValue value, FileKey<?> key) throws BadInputException {
    List<Integer> wholes = new ArrayList<>();
    for (TomlValue item : list(value, key.name(), 0, MOST_KNOTS)) {
      wholes.add(item.whole(key));
    }
    return List.copyOf(wholes);
  }

  private static List<KeyValues> rows(TomlValue value, FileKey<?> key) throws BadInputException {
    List<KeyValues> rows = new ArrayList<>();
    for (TomlValue row : list(value, key.name(), 0, (int) key.most())) {
      row.requireTable("an entry of " + key.name(), names(key.parts()));
      rows.add(new KeyValues(values(row, key.parts())));
    }
    return List.copyOf(rows);
  }

  private static Curve curve(TomlValue value, FileKey<?> key) throws BadInputException {
    FileKey<?> axis = key.parts().get(0);
    if (!(value.content() instanceof TomlValue.Items)) {
      return Curve.constant(value.number(key));
    }
    List<TomlValue> points = list(value, key.name(), 1, MOST_KNOTS);
    double[] knots = new double[points.size()];
    double[] values = new double[knots.length];
    for (int i = 0; i < knots.length; i++) {
      List<TomlValue> point = row(points.get(i), key, axis, 1);
      readKnot(point.get(0), axis, knots, i);
      values[i] = point.get(1).number(key);
    }
    return new Curve(knots, values);
  }

  private static Surface surface(TomlValue table, FileKey<?> key) throws BadInputException {
    if (table.content() instanceof Number) {
      return Surface.constant(table.number(key));
    }
    table.requireTable(key.name(), List.of("hz", "rows"));
    List<TomlValue> columns = list(table.get("hz"), "hz", 1, MOST_KNOTS);
    double[] frequenciesHz = new double[columns.size()];
    for (int f = 0; f < frequenciesHz.length; f++) {
      readKnot(columns.get(f), FileKey.HZ, frequenciesHz, f);
    }
    List<TomlValue> lines = list(table.get("rows"), "rows", 1, MOST_KNOTS);
    double[] keys = new double[lines.size()];
    double[][] rows = new double[keys.length][frequenciesHz.length];
    for (int k = 0; k < keys.length; k++) {
      List<TomlValue> row = row(lines.get(k), key, FileKey.KEY, frequenciesHz.length);
      readKnot(row.get(0), FileKey.KEY, keys, k);
      for (int f = 0; f < frequenciesHz.length; f++) {
        rows[k][f] = row.get(f + 1).number(key);
      }
    }
    return new Surface(keys, frequenciesHz, rows);
  }

  private static List<TomlValue> row(TomlValue row, FileKey<?> key, FileKey<?> axis, int values)
      throws BadInputException {
    if (row.content() instanceof TomlValue.Items items && items.values().size() == values + 1) {
      return items.values();
    }
    String rest = values == 1 ? "value" : "then " + values + " values, one for each hz";
    throw row.refuse(
        "each entry of " + key.name() + " must be [" + axis.name() + ", " + rest + "]");
  }

  private static void readKnot(TomlValue knot, FileKey<?> axis, double[] knots, int index)
      throws BadInputException {
    knots[index] = knot.number(axis);
    if (index > 0 && knots[index] <= knots[index - 1]) {
      String problem = axis.name() + " " + TomlValue.plain(knots[index]) + " is out of order";
      throw knot.refuse(problem + "; it must be above " + TomlValue.plain(knots[index - 1]));
    }
  }

  private static List<TomlValue> list(TomlValue value, String key, int fewest, int most)
      throws BadInputException {
    List<TomlValue> items = value.items(key);
    if (items.size() < fewest || items.size() > most) {
      throw value.refuse(
          key + " must have " + fewest + " to " + most + " entries, not " + items.size());
    }
    return items;
  }
}
