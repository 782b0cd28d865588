package dev.tonewood.commuted.file;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.design.Touch;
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
    entry(Field.FORMAT, Integer.toString(InstrumentFile.FORMAT));
    entry(Field.NAME, quoted(design.name()));
    entry(Field.DESCRIPTION, quoted(design.description()));
    entry(Field.PROGRAMS, design.programs().toString());
    number(Field.LOWEST_KEY, design.lowestKey());
    number(Field.HIGHEST_KEY, design.highestKey());
    number(Field.STEREO_WIDTH, design.stereoWidth());
    strings(design.strings());
    touch(design.touch());
    body(design.body());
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

  private void strings(Strings strings) {
    text.append("\n[strings]\n");
    entry(Field.MODEL, quoted(strings.model().name().toLowerCase(Locale.ROOT)));
    curve(Field.TUNING_CENTS, strings.tuningCents(), Field.KEY);
    curve(Field.INHARMONICITY, strings.inharmonicity(), Field.KEY);
    surface(Field.T60_SECONDS, strings.t60Seconds());
    curve(Field.AFTERSOUND_RATIO, strings.aftersoundRatio(), Field.KEY);
    curve(Field.AFTERSOUND_DB, strings.aftersoundDb(), Field.KEY);
    curve(Field.DETUNE_CENTS, strings.detuneCents(), Field.KEY);
    curve(Field.UNISONS, strings.unisons(), Field.KEY);
    curve(Field.DAMPED_T60_SECONDS, strings.dampedT60Seconds(), Field.KEY);
    number(Field.HIGHEST_DAMPED_KEY, strings.highestDampedKey());
    number(Field.SYMPATHY_DB, strings.sympathyDb());
    number(Field.PHANTOM_DB, strings.phantomDb());
    number(Field.BRIDGE_LOSS, strings.bridgeLoss());
    List<String> fretted = new ArrayList<>();
    for (Strings.Fretted string : strings.fretted()) {
      fretted.add(
          inline(
              pair(Field.OPEN_KEY, string.openKey()),
              pair(Field.FRETS, string.frets()),
              pair(Field.GAUGE_MM, string.gaugeMm()),
              Field.WOUND.key() + " = " + string.wound()));
    }
    entry(Field.FRETTED, lines(fretted));
  }

  private void touch(Touch touch) {
    text.append("\n[touch]\n");
    entry(Field.EXCITER, quoted(touch.exciter().name().toLowerCase(Locale.ROOT)));
    curve(Field.POSITION, touch.position(), Field.KEY);
    curve(Field.CONTACT_MS, touch.contactMs(), Field.KEY);
    curve(Field.STIFFNESS_EXPONENT, touch.stiffnessExponent(), Field.KEY);
    surface(Field.VOICING_DB, touch.voicingDb());
    curve(Field.KNOCK_DB, touch.knockDb(), Field.KEY);
    curve(Field.LEVEL_DB, touch.levelDb(), Field.KEY);
    number(Field.DYNAMIC_RANGE_DB, touch.dynamicRangeDb());
  }

  private void body(BodyFigures body) {
    text.append("\n[body]\n");
    List<String> peaks = new ArrayList<>();
    for (BodyFigures.Peak peak : body.peaks()) {
      peaks.add(
          inline(
              pair(Field.HZ, peak.frequencyHz()),
              pair(Field.BANDWIDTH_HZ, peak.bandwidthHz()),
              pair(Field.HEIGHT_DB, peak.heightDb())));
    }
    entry(Field.PEAKS, lines(peaks));
    curve(Field.REST_DB, body.levelDb(), Field.HZ);
    curve(Field.REST_T60_SECONDS, body.t60Seconds(), Field.HZ);
    entry(Field.SEED, Long.toString(body.seed()));
  }

  private void curve(Field field, Curve curve, Field axis) {
    if (Arrays.stream(curve.values()).distinct().count() == 1) {
      number(field, curve.values()[0]);
      return;
    }
    List<String> points = new ArrayList<>();
    for (int i = 0; i < curve.knots().length; i++) {
      points.add(
          "[" + format(axis, curve.knots()[i]) + ", " + format(field, curve.values()[i]) + "]");
    }
    boolean fits = (field.key() + " = " + points).length() <= LINE_WIDTH;
    entry(field, fits ? points.toString() : lines(wrapped(points)));
  }

  private void surface(Field field, Surface surface) {
    List<List<String>> cells =
        new ArrayList<>(List.of(formatted(Field.HZ, surface.frequenciesHz())));
    for (double[] row : surface.rows()) {
      cells.add(formatted(field, row));
    }
    int width = cells.stream().flatMap(List::stream).mapToInt(String::length).max().orElse(1);
    List<String> rows = new ArrayList<>();
    for (int k = 0; k < surface.keys().length; k++) {
      String key = padded(List.of(format(Field.KEY, surface.keys()[k])), 3);
      rows.add("[" + key + ", " + padded(cells.get(k + 1), width) + "]");
    }
    comment(field);
    text.append(field.key()).append(".hz = [\n        ").append(padded(cells.get(0), width));
    text.append(",\n]\n").append(field.key()).append(".rows = ").append(lines(rows)).append('\n');
  }

  private void number(Field field, double value) {
    entry(field, format(field, value));
  }

  private void entry(Field field, String value) {
    comment(field);
    text.append(field.key()).append(" = ").append(value).append('\n');
  }

  private void comment(Field field) {
    if (!field.comment.isEmpty()) {
      text.append("\n# ").append(field.comment).append('\n');
    }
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

  private static String inline(String... pairs) {
    return "{ " + String.join(", ", pairs) + " }";
  }

  private static String pair(Field field, double value) {
    return field.key() + " = " + format(field, value);
  }

  private static String padded(List<String> cells, int width) {
    return cells.stream()
        .map(cell -> " ".repeat(Math.max(0, width - cell.length())) + cell)
        .collect(Collectors.joining(", "));
  }

  private static List<String> formatted(Field field, double[] values) {
    return Arrays.stream(values).mapToObj(value -> format(field, value)).toList();
  }

  // Levels and frequencies go to a tenth, and everything else to three digits.
  private static String format(Field field, double value) {
    double held = field.clamp(value);
    boolean tenths = field.least < 0 || field == Field.HZ || field == Field.HEIGHT_DB;
    return Value.plain(
        tenths
            ? Math.round(held * 10) / 10.0
            : BigDecimal.valueOf(held).round(DIGITS).doubleValue());
  }
}
