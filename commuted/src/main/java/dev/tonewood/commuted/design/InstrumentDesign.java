package dev.tonewood.commuted.design;

import dev.tonewood.body.figures.BodyFigures;
import java.util.List;

/** Everything that an instrument file says. It is immutable, and reading it allocates nothing. */
public final class InstrumentDesign {
  /** The keys above the first heading. */
  public static final FileTable HEAD = new FileTable("");

  public static final FileKey<String> NAME = HEAD.text("name", null, "");
  public static final FileKey<String> DESCRIPTION = HEAD.text("description", "", "");
  public static final FileKey<List<Integer>> PROGRAMS =
      HEAD.wholes(
          "programs",
          0,
          127,
          "The General MIDI programs, from 0, that choose it when it is built in.");
  public static final FileKey<Integer> LOWEST_KEY =
      HEAD.whole(
          "lowest_key",
          0,
          127,
          "The compass. Keys outside it sound in tune, with the nearest key's tone.");
  public static final FileKey<Integer> HIGHEST_KEY = HEAD.whole("highest_key", 0, 127, "");
  public static final FileKey<Double> STEREO_WIDTH =
      HEAD.number(
          "stereo_width", 0, 1, "How far apart the lowest and highest strings stand, from 0 to 1.");

  public static final FileKey<Double> ROOM =
      HEAD.number("room", 0, 4, 1, "Scales how much of it is heard in the room, as --room does.");

  /** The tables under the head, in order. One whose keys all have defaults may be left out. */
  public static final List<FileTable> TABLES = List.of(Strings.TABLE, Touch.TABLE, BodyKeys.TABLE);

  private final KeyValues values;
  private final Strings strings;
  private final Touch touch;
  private final BodyFigures body;
  private final boolean builtIn;

  /** The values must include every required key. */
  public InstrumentDesign(KeyValues values) {
    this(values, false);
  }

  private InstrumentDesign(KeyValues values, boolean builtIn) {
    this.values = values;
    this.builtIn = builtIn;
    strings = new Strings(values);
    touch = new Touch(values);
    body = BodyKeys.figures(values);
  }

  /** The same, vouched to be the built-in of its name. No design derived from it is. */
  public InstrumentDesign asBuiltIn() {
    return new InstrumentDesign(values, true);
  }

  public boolean isBuiltIn() {
    return builtIn;
  }

  public KeyValues values() {
    return values;
  }

  /** Any key's value, or its default. */
  public <T> T get(FileKey<T> key) {
    return values.get(key);
  }

  /** A copy with one key changed. */
  public <T> InstrumentDesign with(FileKey<T> key, T value) {
    return new InstrumentDesign(values.with(key, value));
  }

  /** A copy with another body. */
  public InstrumentDesign withBody(BodyFigures figures) {
    return new InstrumentDesign(BodyKeys.with(values, figures));
  }

  public String name() {
    return get(NAME);
  }

  public String description() {
    return get(DESCRIPTION);
  }

  public List<Integer> programs() {
    return get(PROGRAMS);
  }

  public int lowestKey() {
    return get(LOWEST_KEY);
  }

  public int highestKey() {
    return get(HIGHEST_KEY);
  }

  public double stereoWidth() {
    return get(STEREO_WIDTH);
  }

  public Strings strings() {
    return strings;
  }

  public Touch touch() {
    return touch;
  }

  public BodyFigures body() {
    return body;
  }
}
