package dev.tonewood.commuted.file;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.design.Touch;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Surface;
import dev.tonewood.tables.Exciter;
import java.util.ArrayList;
import java.util.List;

/** Checks a file's values and builds the design. */
final class InstrumentReader {
  private static final int MOST_PEAKS = 32;
  private static final int MOST_FRETTED_STRINGS = 12;
  private static final int MOST_KNOTS = 128;

  private InstrumentReader() {}

  static InstrumentDesign design(Value file) throws BadInputException {
    checkFormat(file);
    file.table(
        "the file's head",
        Field.FORMAT,
        Field.NAME,
        Field.DESCRIPTION,
        Field.PROGRAMS,
        Field.LOWEST_KEY,
        Field.HIGHEST_KEY,
        Field.STEREO_WIDTH,
        Field.STRINGS,
        Field.TOUCH,
        Field.BODY);
    whole(file, Field.FORMAT);
    int lowestKey = whole(file, Field.LOWEST_KEY);
    int highestKey = whole(file, Field.HIGHEST_KEY);
    if (highestKey < lowestKey) {
      throw file.get(Field.HIGHEST_KEY)
          .refuse("highest_key is below lowest_key; the nearest valid value is " + lowestKey);
    }
    Value description = file.find(Field.DESCRIPTION);
    return new InstrumentDesign(
        file.get(Field.NAME).text(Field.NAME),
        description == null ? "" : description.text(Field.DESCRIPTION),
        programs(file),
        lowestKey,
        highestKey,
        number(file, Field.STEREO_WIDTH),
        strings(file.get(Field.STRINGS)),
        touch(file.get(Field.TOUCH)),
        body(file.get(Field.BODY)));
  }

  static List<Integer> programs(Value file) throws BadInputException {
    List<Integer> programs = new ArrayList<>();
    for (Value program : optionalList(file, Field.PROGRAMS, MOST_KNOTS)) {
      programs.add(program.whole(Field.PROGRAMS));
    }
    return List.copyOf(programs);
  }

  // First, because a newer file's keys would be reported as unknown.
  private static void checkFormat(Value file) throws BadInputException {
    Value format = file.find(Field.FORMAT);
    if (format == null) {
      if (file.find(Field.STRINGS) == null) {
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

  private static Strings strings(Value table) throws BadInputException {
    table.table(
        "[strings]",
        Field.MODEL,
        Field.TUNING_CENTS,
        Field.INHARMONICITY,
        Field.T60_SECONDS,
        Field.AFTERSOUND_RATIO,
        Field.AFTERSOUND_DB,
        Field.DETUNE_CENTS,
        Field.UNISONS,
        Field.DAMPED_T60_SECONDS,
        Field.HIGHEST_DAMPED_KEY,
        Field.SYMPATHY_DB,
        Field.PHANTOM_DB,
        Field.BRIDGE_LOSS,
        Field.FRETTED);
    List<Strings.Fretted> fretted = new ArrayList<>();
    for (Value string : optionalList(table, Field.FRETTED, MOST_FRETTED_STRINGS)) {
      string.table("a fretted string", Field.OPEN_KEY, Field.FRETS, Field.GAUGE_MM, Field.WOUND);
      fretted.add(
          new Strings.Fretted(
              whole(string, Field.OPEN_KEY),
              whole(string, Field.FRETS),
              number(string, Field.GAUGE_MM),
              string.get(Field.WOUND).truth(Field.WOUND)));
    }
    return new Strings(
        table.get(Field.MODEL).choice(Field.MODEL, Strings.Model.values()),
        curve(table, Field.TUNING_CENTS, Field.KEY),
        curve(table, Field.INHARMONICITY, Field.KEY),
        surface(table, Field.T60_SECONDS),
        curve(table, Field.AFTERSOUND_RATIO, Field.KEY),
        curve(table, Field.AFTERSOUND_DB, Field.KEY),
        curve(table, Field.DETUNE_CENTS, Field.KEY),
        curve(table, Field.UNISONS, Field.KEY),
        curve(table, Field.DAMPED_T60_SECONDS, Field.KEY),
        whole(table, Field.HIGHEST_DAMPED_KEY),
        number(table, Field.SYMPATHY_DB),
        number(table, Field.PHANTOM_DB),
        number(table, Field.BRIDGE_LOSS),
        List.copyOf(fretted));
  }

  private static Touch touch(Value table) throws BadInputException {
    table.table(
        "[touch]",
        Field.EXCITER,
        Field.POSITION,
        Field.CONTACT_MS,
        Field.STIFFNESS_EXPONENT,
        Field.VOICING_DB,
        Field.KNOCK_DB,
        Field.LEVEL_DB,
        Field.DYNAMIC_RANGE_DB);
    return new Touch(
        table.get(Field.EXCITER).choice(Field.EXCITER, Exciter.values()),
        curve(table, Field.POSITION, Field.KEY),
        curve(table, Field.CONTACT_MS, Field.KEY),
        curve(table, Field.STIFFNESS_EXPONENT, Field.KEY),
        surface(table, Field.VOICING_DB),
        curve(table, Field.KNOCK_DB, Field.KEY),
        curve(table, Field.LEVEL_DB, Field.KEY),
        number(table, Field.DYNAMIC_RANGE_DB));
  }

  private static BodyFigures body(Value table) throws BadInputException {
    table.table("[body]", Field.SEED, Field.PEAKS, Field.REST_DB, Field.REST_T60_SECONDS);
    List<BodyFigures.Peak> peaks = new ArrayList<>();
    for (Value peak : optionalList(table, Field.PEAKS, MOST_PEAKS)) {
      peak.table("a peak", Field.HZ, Field.BANDWIDTH_HZ, Field.HEIGHT_DB);
      peaks.add(
          new BodyFigures.Peak(
              number(peak, Field.HZ),
              number(peak, Field.BANDWIDTH_HZ),
              number(peak, Field.HEIGHT_DB)));
    }
    return new BodyFigures(
        List.copyOf(peaks),
        curve(table, Field.REST_DB, Field.HZ),
        curve(table, Field.REST_T60_SECONDS, Field.HZ),
        whole(table, Field.SEED));
  }

  private static Curve curve(Value table, Field field, Field axis) throws BadInputException {
    Value value = table.get(field);
    if (!(value.content() instanceof Value.Items)) {
      return Curve.constant(value.number(field));
    }
    List<Value> points = list(value, field, 1, MOST_KNOTS);
    double[] knots = new double[points.size()];
    double[] values = new double[knots.length];
    for (int i = 0; i < knots.length; i++) {
      List<Value> point = row(points.get(i), field, axis, 1);
      readKnot(point.get(0), axis, knots, i);
      values[i] = point.get(1).number(field);
    }
    return new Curve(knots, values);
  }

  private static Surface surface(Value parent, Field field) throws BadInputException {
    Value table = parent.get(field);
    if (table.content() instanceof Number) {
      Curve level = Curve.constant(table.number(field));
      return new Surface(level.knots(), new double[] {1000}, new double[][] {level.values()});
    }
    table.table(field.key(), Field.HZ, Field.ROWS);
    List<Value> columns = list(table.get(Field.HZ), Field.HZ, 1, MOST_KNOTS);
    double[] frequenciesHz = new double[columns.size()];
    for (int f = 0; f < frequenciesHz.length; f++) {
      readKnot(columns.get(f), Field.HZ, frequenciesHz, f);
    }
    List<Value> lines = list(table.get(Field.ROWS), Field.ROWS, 1, MOST_KNOTS);
    double[] keys = new double[lines.size()];
    double[][] rows = new double[keys.length][frequenciesHz.length];
    for (int k = 0; k < keys.length; k++) {
      List<Value> row = row(lines.get(k), field, Field.KEY, frequenciesHz.length);
      readKnot(row.get(0), Field.KEY, keys, k);
      for (int f = 0; f < frequenciesHz.length; f++) {
        rows[k][f] = row.get(f + 1).number(field);
      }
    }
    return new Surface(keys, frequenciesHz, rows);
  }

  private static List<Value> row(Value row, Field field, Field axis, int values)
      throws BadInputException {
    if (row.content() instanceof Value.Items items && items.values().size() == values + 1) {
      return items.values();
    }
    String rest = values == 1 ? "value" : "then " + values + " values, one for each hz";
    throw row.refuse(
        "each entry of " + field.key() + " must be [" + axis.key() + ", " + rest + "]");
  }

  private static void readKnot(Value knot, Field axis, double[] knots, int index)
      throws BadInputException {
    knots[index] = knot.number(axis);
    if (index > 0 && knots[index] <= knots[index - 1]) {
      String problem = axis.key() + " " + Value.plain(knots[index]) + " is out of order";
      throw knot.refuse(problem + "; it must be above " + Value.plain(knots[index - 1]));
    }
  }

  private static List<Value> optionalList(Value table, Field field, int most)
      throws BadInputException {
    Value value = table.find(field);
    return value == null ? List.of() : list(value, field, 0, most);
  }

  private static List<Value> list(Value value, Field field, int fewest, int most)
      throws BadInputException {
    List<Value> items = value.items(field);
    if (items.size() < fewest || items.size() > most) {
      throw value.refuse(
          field.key() + " must have " + fewest + " to " + most + " entries, not " + items.size());
    }
    return items;
  }

  private static double number(Value table, Field field) throws BadInputException {
    return table.get(field).number(field);
  }

  private static int whole(Value table, Field field) throws BadInputException {
    return table.get(field).whole(field);
  }
}
