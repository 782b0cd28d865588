package dev.tonewood.cli.render;

import dev.tonewood.body.Bodies;
import dev.tonewood.body.BodyFile;
import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.Structure;
import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.cli.instrument.InstrumentChoice;
import dev.tonewood.cli.options.Arguments;
import dev.tonewood.cli.options.Option;
import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Scala;
import dev.tonewood.commuted.Tuning;
import dev.tonewood.commuted.VelocityCurve;
import dev.tonewood.commuted.render.Renderer;
import dev.tonewood.commuted.render.StemKind;
import dev.tonewood.dsp.audio.FileType;
import dev.tonewood.dsp.audio.SampleFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The engine and renderer that a command line asks for. The builders know their own ranges, and
 * their refusals are passed on under the option's name.
 */
public final class Setup {
  /** The options that shape the sound. */
  static final List<Option> SOUND =
      List.of(
          Option.BODY,
          Option.BODY_BALANCE,
          Option.FACTORING,
          Option.BODY_SIZE,
          Option.BODY_RING,
          Option.ROOM,
          Option.DRY,
          Option.TRANSPOSE,
          Option.VELOCITY_CURVE,
          Option.A4,
          Option.SCALA,
          Option.KBM,
          Option.SEED,
          Option.RATE,
          Option.GAIN);

  private static final int MIDI_CHANNELS = 16;
  // An octave each way from 440 Hz. A wider shift is a transposition, or a slip of the finger.
  private static final int LOWEST_A4_HZ = 220;
  private static final int HIGHEST_A4_HZ = 880;
  private static final int FEWEST_KILOHERTZ = 22;
  private static final int MOST_KILOHERTZ = 192;

  private final Arguments arguments;
  private final EngineBuilder engine = Engine.builder();
  private final List<Path> inputs = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Map.Entry<String, Instrument>> byTrack = new ArrayList<>();
  private double a4Hz = 440;

  /** Reads the files that the options name, and passes their warnings on. */
  public Setup(Arguments arguments, Console console) throws IOException {
    this.arguments = arguments;
    arguments.refuseTogether(Option.DRY, Option.ROOM);
    arguments.refuseTogether(Option.NORMALIZE, Option.LOUDNESS);
    if (arguments.has(Option.KBM) && arguments.has(Option.A4)) {
      throw new UsageException("--a4 cannot be used with --kbm, which states its own pitch");
    }
    for (Option option : arguments.options()) {
      try {
        setOnEngine(option);
      } catch (IllegalArgumentException e) {
        throw refusal(option, e);
      }
    }
    // Mistakes of usage are found before any file is read.
    renderer(1);
    readInstruments();
    readTuning();
    if (arguments.has(Option.BODY)) {
      engine.body(body(arguments.text(Option.BODY), console));
    }
  }

  /** The lists as one, for a command's table of options. */
  public static List<Option> around(List<Option> before, List<Option> after) {
    List<Option> all = new ArrayList<>(before);
    all.addAll(SOUND);
    all.addAll(after);
    return all;
  }

  static FileType fileType(Arguments arguments) {
    return arguments.has(Option.TYPE)
        ? FileType.valueOf(arguments.choice(Option.TYPE).toUpperCase(Locale.ROOT))
        : FileType.WAV;
  }

  static StemKind stemKind(Arguments arguments) {
    boolean byTrack =
        arguments.has(Option.STEMS_BY) && arguments.choice(Option.STEMS_BY).equals("track");
    return byTrack ? StemKind.TRACK : StemKind.CHANNEL;
  }

  static boolean writesStems(Arguments arguments) {
    return arguments.has(Option.STEMS) || arguments.has(Option.STEMS_BY);
  }

  /** The engine's settings. */
  public EngineBuilder engine() {
    return engine;
  }

  /** The files that were read, which no output may replace. */
  public List<Path> inputs() {
    return inputs;
  }

  /** What was wrong with those files. */
  public List<String> warnings() {
    return warnings;
  }

  int threads() {
    return arguments.has(Option.THREADS)
        ? arguments.whole(Option.THREADS)
        : Runtime.getRuntime().availableProcessors();
  }

  String formatName() {
    return arguments.has(Option.FORMAT) ? arguments.choice(Option.FORMAT) : "s16";
  }

  /** A renderer that keeps to its share of the threads, among so many at work at once. */
  Renderer renderer(int atOnce) {
    Renderer.Builder renderer = Renderer.builder(engine);
    for (Option option : arguments.options()) {
      try {
        switch (option) {
          case FORMAT -> renderer.format(SampleFormat.valueOf(constantName(option)));
          case TYPE -> renderer.fileType(fileType(arguments));
          case LABELS -> renderer.labels(true);
          case MONO -> renderer.mono(true);
          case LOUDNESS -> renderer.loudnessLufs(arguments.number(option));
          case GAIN -> renderer.gainDb(arguments.number(option));
          case NORMALIZE -> renderer.normalize(true);
          case TAIL -> renderer.tailSeconds(arguments.number(option));
          case MAX_SECONDS -> renderer.maxSeconds(arguments.number(option));
          case TRIM -> renderer.trim(true);
          default -> {}
        }
      } catch (IllegalArgumentException e) {
        throw refusal(option, e);
      }
    }
    if (writesStems(arguments)) {
      renderer.stemsBy(stemKind(arguments));
    }
    for (Map.Entry<String, Instrument> track : byTrack) {
      renderer.trackInstrument(track.getKey(), track.getValue());
    }
    if (threads() < 1) {
      throw new UsageException("--threads must be at least 1, not " + threads());
    }
    return renderer.threads(Math.max(1, threads() / atOnce)).build();
  }

  private void setOnEngine(Option option) {
    switch (option) {
      case RATE -> engine.sampleRate(sampleRateHz());
      case OTHERS -> engine.skipOthers(arguments.choice(option).equals("skip"));
      case FACTORING -> engine.factoring(Structure.valueOf(constantName(option)));
      case BODY_BALANCE -> engine.bodyBalance(arguments.number(option));
      case BODY_SIZE -> engine.bodySize(arguments.number(option));
      case BODY_RING -> engine.bodyRing(arguments.number(option));
      case ROOM -> engine.room(arguments.number(option));
      case DRY -> engine.room(0);
      case TRANSPOSE -> engine.transpose(arguments.whole(option));
      case VELOCITY_CURVE -> engine.velocityCurve(VelocityCurve.parse(arguments.text(option)));
      case SEED -> engine.seed(arguments.whole(option));
      case A4 -> setConcertPitch(arguments.number(option));
      default -> {}
    }
  }

  private int sampleRateHz() {
    double hz = arguments.number(Option.RATE);
    if (hz >= FEWEST_KILOHERTZ && hz <= MOST_KILOHERTZ) {
      throw new IllegalArgumentException(
          "the rate is in Hz; for kHz, write " + (hz == (int) hz ? "" + (int) hz : "" + hz) + "k");
    }
    return arguments.whole(Option.RATE);
  }

  private void setConcertPitch(double hz) {
    if (hz < LOWEST_A4_HZ || hz > HIGHEST_A4_HZ) {
      throw new IllegalArgumentException(
          "A4 must be from " + LOWEST_A4_HZ + " to " + HIGHEST_A4_HZ + " Hz, not " + hz);
    }
    a4Hz = hz;
    engine.tuning(Tuning.equal(hz));
  }

  private void readTuning() throws IOException {
    Path scale = arguments.has(Option.SCALA) ? input(arguments.text(Option.SCALA)) : null;
    if (arguments.has(Option.KBM)) {
      Path map = input(arguments.text(Option.KBM));
      engine.tuning(scale == null ? Scala.readMap(map) : Scala.read(scale, map));
    } else if (scale != null) {
      engine.tuning(Scala.read(scale, a4Hz));
    }
  }

  private void readInstruments() throws IOException {
    if (arguments.has(Option.INSTRUMENT)) {
      engine.instrument(instrument(Option.INSTRUMENT, arguments.text(Option.INSTRUMENT)));
    }
    for (String mapping : arguments.all(Option.MAP)) {
      int equals = mapping.indexOf('=');
      int channel = equals < 0 ? 0 : wholeOrZero(mapping.substring(0, equals).strip());
      if (channel < 1 || channel > MIDI_CHANNELS || equals == mapping.length() - 1) {
        throw new UsageException(
            "--map needs CHANNEL=INSTRUMENT with a channel from 1 to 16, not '" + mapping + "'");
      }
      engine.instrument(channel - 1, instrument(Option.MAP, mapping.substring(equals + 1).strip()));
    }
    for (String mapping : arguments.all(Option.MAP_TRACK)) {
      // A track's name is likelier to hold an equals sign than an instrument's is.
      int equals = mapping.lastIndexOf('=');
      if (equals < 1 || equals == mapping.length() - 1) {
        throw new UsageException(
            "--map-track needs NAME_OR_NUMBER=INSTRUMENT, not '" + mapping + "'");
      }
      Instrument instrument = instrument(Option.MAP_TRACK, mapping.substring(equals + 1).strip());
      byTrack.add(Map.entry(mapping.substring(0, equals), instrument));
    }
  }

  private Instrument instrument(Option option, String name) throws IOException {
    try {
      return instrument(name);
    } catch (UsageException e) {
      throw refusal(option, e);
    }
  }

  /** A built-in instrument, or one from a file, which then counts as an input. */
  public Instrument instrument(String name) throws IOException {
    if (InstrumentChoice.isFile(name)) {
      input(name);
    }
    return InstrumentChoice.open(name);
  }

  /** A stored or recorded body, whose files then count as inputs. */
  public FactoredBody body(String name, Console console) throws IOException {
    Path file = input(name);
    FactoredBody body = Bodies.open(file);
    for (String warning : body.warnings()) {
      warnings.add(file + ": " + warning);
      console.warn(file + ": " + warning);
    }
    // A stored body is two files, and may be named by their folder.
    Path json = Files.isDirectory(file) ? file.resolve(BodyFile.JSON_NAME) : file;
    if (Plan.ending(json).equals("json")) {
      inputs.add(json);
      inputs.add(json.resolveSibling(BodyFile.TABLE_NAME));
      inputs.add(json.resolveSibling(BodyFile.OTHER_TABLE_NAME));
    }
    return body;
  }

  private Path input(String name) {
    Path file = Path.of(name);
    inputs.add(file);
    return file;
  }

  private String constantName(Option option) {
    return arguments.choice(option).toUpperCase(Locale.ROOT).replace('-', '_');
  }

  private static int wholeOrZero(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  private static UsageException refusal(Option option, RuntimeException cause) {
    return new UsageException(option.flag() + ": " + cause.getMessage());
  }
}
