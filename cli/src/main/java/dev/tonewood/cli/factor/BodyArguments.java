package dev.tonewood.cli.factor;

import dev.tonewood.body.Bodies;
import dev.tonewood.body.BodyFile;
import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.Factoring;
import dev.tonewood.body.Method;
import dev.tonewood.body.Weighting;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.cli.options.Unit;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.file.Spelling;
import dev.tonewood.compare.BuiltInBody;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code factor} and {@code compare} share. */
final class BodyArguments {
  private static final String REPORT_NAME = "report.html";

  @Parameters(
      paramLabel = "RESPONSE|BUILT-IN",
      description = "A recording of a tap on a body, or a built-in instrument.")
  private String input = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to. It is made if it is missing.")
  private Path folder = Path.of("");

  @Option(
      names = "--modes",
      paramLabel = "N",
      description = "The most modes to factor out, from 0 to 64 (default: ${DEFAULT-VALUE}).")
  private int modes = FactorOptions.DEFAULT.maxModes();

  @Option(
      names = "--method",
      paramLabel = "NAME",
      completionCandidates = MethodNames.class,
      description = "How to find the modes: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private String method = FactorOptions.DEFAULT.method().label();

  @Option(
      names = "--error",
      paramLabel = "DB",
      description = "The error to allow, in dB of the response's energy (default: -30).")
  private String errorDb = String.valueOf(FactorOptions.DEFAULT.errorDb());

  @Option(
      names = "--weighting",
      paramLabel = "NAME",
      completionCandidates = WeightingNames.class,
      description =
          "octave also holds each octave to its decay; none counts plain energy alone (default:"
              + " ${DEFAULT-VALUE}).")
  private String weighting = Weighting.OCTAVE.label();

  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "The channel to use, counted from 0 (default: ${DEFAULT-VALUE}).")
  private int channel;

  @Option(
      names = "--force-channel",
      paramLabel = "N",
      description = "The channel that holds an impact hammer's force, which is divided out.")
  private @Nullable Integer forceChannel;

  @Option(names = "--json", description = "Print one JSON object instead of tables.")
  private boolean json;

  /** The estimators, for help and completion. */
  static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Method.values()).map(Method::label).iterator();
    }
  }

  /** The weightings, for completion. */
  static final class WeightingNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Weighting.values()).map(Weighting::label).iterator();
    }
  }

  Path folder() {
    return folder;
  }

  Path report() {
    return folder.resolve(REPORT_NAME);
  }

  boolean json() {
    return json;
  }

  /** Checks the options, and that nothing stands in the way of the report or the other outputs. */
  void check(@Nullable String otherInput, String... otherOutputs) throws IOException {
    options();
    weighting();
    if (channel < 0) {
      throw new UsageException("--channel counts from 0, so it cannot be " + channel);
    }
    if (forceChannel != null && forceChannel < 0) {
      throw new UsageException("--force-channel counts from 0, so it cannot be " + forceChannel);
    }
    if (forceChannel != null && forceChannel == channel) {
      throw new UsageException(
          "--force-channel and --channel are both "
              + channel
              + "; give the microphone's --channel");
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder.toString(), "is a file, not a folder");
    }
    List<Path> inputs =
        Stream.concat(Stream.of(input), Stream.ofNullable(otherInput))
            .filter(name -> !isBuiltIn(name))
            .map(Path::of)
            .map(file -> Files.isDirectory(file) ? file.resolve(BodyFile.JSON_NAME) : file)
            .toList();
    AtomicFile.refuseToReplace(report(), inputs);
    for (String output : otherOutputs) {
      AtomicFile.refuseToReplace(folder.resolve(output), inputs);
    }
  }

  /** Factors the input. */
  Subject factor() throws IOException {
    return factor(input);
  }

  /** Opens a stored body, or factors anything else with the same options as the input. */
  Baseline baseline(String name) throws IOException {
    String shown = fileName(name);
    if (shown.equals(fileName(input)) || shown.equals(BodyFile.JSON_NAME)) {
      shown = name;
    }
    if (!isBuiltIn(name) && Bodies.isStored(Path.of(name))) {
      return Baseline.stored(shown, Bodies.open(Path.of(name)));
    }
    Subject other = factor(name);
    return new Baseline(shown, other.body(), other.factoring().response().samples());
  }

  private Subject factor(String name) throws IOException {
    BodyResponse response = isBuiltIn(name) ? builtIn(name) : recorded(name);
    return new Subject(
        fileName(name),
        !isBuiltIn(name),
        options(),
        Factoring.of(response, options(), weighting()));
  }

  private static String fileName(String name) {
    return String.valueOf(Path.of(name).getFileName());
  }

  // A file wins over an instrument of its name. A folder, perhaps an earlier output, does not.
  private static boolean isBuiltIn(String name) {
    return Instruments.names().contains(name) && !Files.isRegularFile(Path.of(name));
  }

  private BodyResponse recorded(String name) throws IOException {
    Path file = Path.of(name);
    if (!Files.exists(file) && !name.contains(".") && file.getParent() == null) {
      String nearest = Spelling.nearest(name, Instruments.names());
      throw new BadInputException(
          name, "no such file or built-in instrument; the nearest built-in is " + nearest);
    }
    return forceChannel == null
        ? BodyResponse.read(file, channel)
        : BodyResponse.read(file, channel, forceChannel);
  }

  private BodyResponse builtIn(String name) throws BadInputException {
    if (channel != 0 || forceChannel != null) {
      throw new BadInputException(name, "a built-in body has only channel 0");
    }
    return BuiltInBody.response(Instruments.named(name));
  }

  private Weighting weighting() {
    return chosen("--weighting", weighting, Weighting.values(), Weighting::label);
  }

  private FactorOptions options() {
    Method estimator = chosen("--method", method, Method.values(), Method::label);
    double error = Unit.DECIBELS.parse("--error", errorDb);
    String option = "--modes";
    try {
      FactorOptions options = FactorOptions.DEFAULT.withMaxModes(modes);
      option = "--error";
      return options.withErrorDb(error).withMethod(estimator);
    } catch (IllegalArgumentException e) {
      throw new UsageException(option + ": " + e.getMessage());
    }
  }

  private static <T> T chosen(String flag, String typed, T[] choices, Function<T, String> label) {
    String all = String.join(", ", Stream.of(choices).map(label).toList());
    return Stream.of(choices)
        .filter(it -> label.apply(it).equalsIgnoreCase(typed))
        .findAny()
        .orElseThrow(() -> new UsageException(flag + ": '" + typed + "' is not one of " + all));
  }
}
