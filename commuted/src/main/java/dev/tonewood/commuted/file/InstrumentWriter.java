package dev.tonewood.commuted.file;

import dev.tonewood.commuted.design.FileKey;
import dev.tonewood.commuted.design.FileTable;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.KeyValues;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Surface;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Lays a design out as commented TOML. */
final class InstrumentWriter {
  private static final int LINE_WIDTH = 100;
  private static final MathContext DIGITS = new MathContext(3);
  private static final String PREFACE =
      """
      # A Tonewood instrument. Play it with: tonewood render IN.mid --instrument THIS_FILE.toml
      #
      # A figure that varies over the keyboard is a list of [key, value] points, joined by lines and
      # level beyond the ends; one number serves for every key. Key 60 is middle C. A figure that
      # varies with frequency too has rows of [key, then a value for each of its hz].
      """;

  private final StringBuilder text = new StringBuilder(PREFACE);

  String write(InstrumentDesign design) {
    entry(InstrumentReader.FORMAT, InstrumentFile.FORMAT);
    keys(InstrumentDesign.HEAD, design.values());
    for (FileTable table : InstrumentDesign.TABLES) {
      if (design.values().has(table)) {
        text.append("\n[").append(table.name()).append("]\n");
        keys(table, design.values());
      }
    }
    return text.toString();
  }

  static String quoted(String value) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char next = value.charAt(i);
      quoted.append(next == '"' || next == '\\' ? "\\" : "");
      quoted.append(Character.isISOControl(next) ? ' ' : next);
    }
    return quoted.append('"').toString();
  }

  private void keys(FileTable table, KeyValues values) {
    for (FileKey<?> key : table.keys()) {
      entry(key, values.get(key));
    }
  }

  private void entry(FileKey<?> key, Object value) {
    if (!key.comment().isEmpty()) {
      text.append("\n# ").append(key.comment().replace("\n", "\n# ")).append('\n');
    }
    text.append(assignment(key, value)).append('\n');
  }

  private static String assignment(FileKey<?> key, Object value) {
    String start = key.name() + " = ";
    return switch (key.shape()) {
      case NUMBER -> start + format(key, (Double) value);
      case WHOLE, WHOLES, TRUTH -> start + value;
      case TEXT -> start + quoted((String) value);
      case CHOICE -> start + quoted(((Enum<?>) value).name().toLowerCase(Locale.ROOT));
      case CURVE -> start + curve(key, (Curve) value);
      case SURFACE -> surface(key, (Surface) value);
      case ROWS -> start + rows(key, (List<?>) value);
    };
  }

  private static String rows(FileKey<?> key, List<?> rows) {
    List<String> lines = new ArrayList<>();
    for (Object row : rows) {
      List<String> cells = new ArrayList<>();
      for (FileKey<?> part : key.parts()) {
        cells.add(assignment(part, ((KeyValues) row).get(part)));
      }
      lines.add("{ " + String.join(", ", cells) + " }");
    }
    return lines(lines);
  }

  private static String curve(FileKey<?> key, Curve curve) {
    if (Arrays.stream(curve.values()).distinct().count() == 1) {
      return format(key, curve.values()[0]);
    }
    FileKey<?> axis = key.parts().get(0);
    List<String> points = new ArrayList<>();
    for (int i = 0; i < curve.knots().length; i++) {
      points.add(
          "[" + format(axis, curve.knots()[i]) + ", " + format(key, curve.values()[i]) + "]");
    }
    boolean fits = (key.name() + " = " + points).length() <= LINE_WIDTH;
    return fits ? points.toString() : lines(wrapped(points));
  }

  private static String surface(FileKey<?> key, Surface surface) {
    List<List<String>> cells =
        new ArrayList<>(List.of(formatted(FileKey.HZ, surface.frequenciesHz())));
    for (double[] row : surface.rows()) {
      cells.add(formatted(key, row));
    }
    int width = cells.stream().flatMap(List::stream).mapToInt(String::length).max().orElse(1);
    List<String> rows = new ArrayList<>();
    for (int k = 0; k < surface.keys().length; k++) {
      String start = padded(List.of(format(FileKey.KEY, surface.keys()[k])), 3);
      rows.add("[" + start + ", " + padded(cells.get(k + 1), width) + "]");
    }
    String columns = key.name() + ".hz = [\n        " + padded(cells.get(0), width) + ",\n]\n";
    return columns + key.name() + ".rows = " + lines(rows);
  }

  private static List<String> wrapped(List<String> points) {
    List<String> lines = new ArrayList<>();
    for (String point : points) {
      int last = lines.size() - 1;
      if (last >= 0 && ("  " + lines.get(last) + ", " + point).length() < LINE_WIDTH) {
        lines.set(last, lines.get(last) + ", " + point);
      } else {
        lines.add(point);
      }
    }
    return lines;
  }

  private static String lines(List<String> items) {
    return items.isEmpty() ? "[]" : "[\n  " + String.join(",\n  ", items) + ",\n]";
  }

  private static String padded(List<String> cells, int width) {
    return cells.stream()
        .map(cell -> " ".repeat(Math.max(0, width - cell.length())) + cell)
        .collect(Collectors.joining(", "));
  }

  private static List<String> formatted(FileKey<?> key, double[] values) {
    return Arrays.stream(values).mapToObj(value -> format(key, value)).toList();
  }

  // Levels and frequencies go to a tenth, and everything else to three digits.
  private static String format(FileKey<?> key, double value) {
    double held = key.clamp(value);
    boolean tenths = key.least() < 0 || key.name().equals("hz") || key.name().equals("height_db");
    return TomlValue.plain(
        tenths
            ? Math.round(held * 10) / 10.0
            : BigDecimal.valueOf(held).round(DIGITS).doubleValue());
  }
}
