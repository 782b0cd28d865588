package dev.tonewood.commuted;

import dev.tonewood.commuted.file.BundledFiles;
import dev.tonewood.commuted.file.InstrumentFile;
import dev.tonewood.commuted.file.Spelling;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The built-in instruments, and instrument files. Any thread may call. */
public final class Instruments {
  private static final List<String> NAMES =
      List.of(
          "piano",
          "nylon-guitar",
          "steel-guitar",
          "harpsichord",
          "archtop-guitar",
          "upright-bass",
          "harp",
          "banjo",
          "mandolin",
          "ukulele",
          "electric-guitar",
          "electric-bass",
          "pizzicato",
          "upright-piano");

  // General MIDI has no ukulele or mandolin. GS, XG and GM2 each make them variations of a guitar.
  private static final int NYLON_GUITAR_PROGRAM = 24;
  private static final int STEEL_GUITAR_PROGRAM = 25;
  private static final int GS_VARIATION_STEP = 8;
  static final int VARIATIONS = 2;
  static final int GM2_MELODIC_MSB = 121;
  private static final int XG_VARIATION_LSB = 96;

  // Read without a lock, since the audio thread asks. An instrument's fields are final.
  private static final @Nullable Instrument[] LOADED = new Instrument[NAMES.size()];
  private static final Map<String, List<Integer>> PROGRAMS = new HashMap<>();

  private Instruments() {}

  /** The names of the built-in instruments. */
  public static List<String> names() {
    return NAMES;
  }

  /**
   * A built-in instrument. The same name always gives the same object.
   *
   * @throws IllegalArgumentException for an unknown name, with the nearest one in its message
   */
  public static Instrument named(String name) {
    int index = indexOf(name);
    Instrument instrument = LOADED[index];
    return instrument != null ? instrument : load(index);
  }

  /**
   * The commented TOML text of a built-in instrument, to edit and then {@link #read}.
   *
   * @throws IllegalArgumentException for an unknown name, with the nearest one in its message
   */
  public static String source(String name) {
    return InstrumentFile.write(named(name).design());
  }

  // A stored built-in may leave out comments, and keys that have their defaults.
  private static String stored(String name) {
    String file = name + ".toml";
    try (InputStream in = BundledFiles.open(Instruments.class, file)) {
      return new String(Objects.requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads an instrument file, in any Unicode encoding and with any line endings.
   *
   * @throws BadInputException with the file, the line and the nearest valid choice
   */
  public static Instrument read(Path file) throws BadInputException {
    return Instrument.of(InstrumentFile.parse(InputFiles.readText(file), file.toString()));
  }

  /**
   * Reads the text of an instrument file, such as an edited {@link #source}.
   *
   * @throws BadInputException with the line and the nearest valid choice
   */
  public static Instrument parse(String toml) throws BadInputException {
    return Instrument.of(
        InstrumentFile.parse(toml.startsWith("\uFEFF") ? toml.substring(1) : toml, "instrument"));
  }

  /**
   * The instrument for a General MIDI program, from 0, in a bank; null if none is like it. Once
   * every built-in and the honky-tonk have been loaded, this neither locks nor allocates.
   */
  public static @Nullable Instrument forProgram(int program, int bankMsb, int bankLsb) {
    if (program == HonkyTonk.PROGRAM) {
      return HonkyTonk.PIANO;
    }
    if (program == NYLON_GUITAR_PROGRAM && isVariation(bankMsb, bankLsb, 1)) {
      return ukulele();
    }
    if (program == STEEL_GUITAR_PROGRAM && isVariation(bankMsb, bankLsb, 2)) {
      return mandolin();
    }
    for (int index = 0; index < LOADED.length; index++) {
      Instrument loaded = LOADED[index];
      String name = NAMES.get(index);
      if ((loaded != null ? loaded.design().programs() : programs(name)).contains(program)) {
        return named(name);
      }
    }
    return null;
  }

  private static boolean isVariation(int bankMsb, int bankLsb, int variation) {
    return bankMsb == GS_VARIATION_STEP * variation
        || (bankMsb == GM2_MELODIC_MSB && bankLsb == variation)
        || (bankMsb == 0 && bankLsb == XG_VARIATION_LSB);
  }

  /** A grand piano. */
  public static Instrument piano() {
    return named("piano");
  }

  /** An upright piano, in tune. General MIDI's honky-tonk is a detuned copy of it. */
  public static Instrument uprightPiano() {
    return named("upright-piano");
  }

  /** A classical guitar. */
  public static Instrument nylonGuitar() {
    return named("nylon-guitar");
  }

  /** A steel-string flat-top guitar. */
  public static Instrument steelGuitar() {
    return named("steel-guitar");
  }

  /** A harpsichord. */
  public static Instrument harpsichord() {
    return named("harpsichord");
  }

  /** An archtop jazz guitar. */
  public static Instrument archtopGuitar() {
    return named("archtop-guitar");
  }

  /** A plucked double bass. */
  public static Instrument uprightBass() {
    return named("upright-bass");
  }

  /** A Celtic harp. */
  public static Instrument harp() {
    return named("harp");
  }

  /** A banjo. */
  public static Instrument banjo() {
    return named("banjo");
  }

  /** A mandolin, with paired strings. */
  public static Instrument mandolin() {
    return named("mandolin");
  }

  /** A ukulele. */
  public static Instrument ukulele() {
    return named("ukulele");
  }

  /** A solid-body electric guitar, played with a pick. */
  public static Instrument electricGuitar() {
    return named("electric-guitar");
  }

  /** An electric bass, played with the fingers. */
  public static Instrument electricBass() {
    return named("electric-bass");
  }

  /** A plucked cello. */
  public static Instrument pizzicato() {
    return named("pizzicato");
  }

  private static synchronized Instrument load(int index) {
    Instrument instrument = LOADED[index];
    if (instrument == null) {
      String name = NAMES.get(index);
      try {
        instrument = Instrument.of(InstrumentFile.parseBuiltIn(stored(name), name).asBuiltIn());
      } catch (BadInputException e) {
        throw new UncheckedIOException(e);
      }
      LOADED[index] = instrument;
    }
    return instrument;
  }

  private static synchronized List<Integer> programs(String name) {
    List<Integer> programs = PROGRAMS.get(name);
    if (programs == null) {
      try {
        programs = InstrumentFile.programsOfBuiltIn(stored(name), name);
      } catch (BadInputException e) {
        throw new UncheckedIOException(e);
      }
      PROGRAMS.put(name, programs);
    }
    return programs;
  }

  private static int indexOf(String name) {
    int index = NAMES.indexOf(name);
    if (index < 0) {
      index = NAMES.indexOf(name.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-'));
    }
    if (index < 0) {
      throw new IllegalArgumentException(
          "unknown instrument \""
              + name
              + "\" (the choices are "
              + String.join(", ", NAMES)
              + "); the nearest is \""
              + Spelling.nearest(name, NAMES)
              + "\"");
    }
    return index;
  }
}
