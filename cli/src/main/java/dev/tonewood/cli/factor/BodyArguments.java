package dev.tonewood.cli.factor;

import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.Factoring;
import dev.tonewood.body.Method;
import dev.tonewood.body.figures.FiguredBody;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.file.Spelling;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code factor} and {@code compare} share. */
final class BodyArguments {
  private static final String REPORT_NAME = "report.html";
  private static final double BUILT_IN_RATE_HZ = 48_000;

  @Parameters(
      paramLabel = "RESPONSE|BUILT-IN",
      description = "A WAV, AIFF or FLAC recording of a tap on a body, or a built-in instrument.")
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
  private double errorDb = FactorOptions.DEFAULT.errorDb();

  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "The channel to use, counted from 0 (default: ${DEFAULT-VALUE}).")
  private int channel;

  @Option(names = "--json", description = "Print one JSON object instead of tables.")
  private boolean json;

  /** The estimators, for help and completion. */
  static final class MethodNames implements Iterable<String> {
    static final List<String> ALL = Stream.of(Method.values()).map(Method::label).toList();

    @Override
    public Iterator<String> iterator() {
      return ALL.iterator();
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

  /** Checks the arguments, and that nothing stands in the way of the outputs; then factors. */
  Subject factor(String... otherOutputs) throws IOException {
    FactorOptions options = options();
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder.toString(), "is a file, not a folder");
    }
    // A file wins over an instrument of its name. A folder, perhaps an earlier output, does not.
    Path file = Path.of(input);
    if (Instruments.names().contains(input) && !Files.isRegularFile(file)) {
      return new Subject(input, options, Factoring.of(builtIn(), options));
    }
    if (!Files.exists(file) && !input.contains(".") && file.getParent() == null) {
      String nearest = Spelling.nearest(input, Instruments.names());
      throw new BadInputException(
          input, "no such file or built-in instrument; the nearest built-in is " + nearest);
    }
    AtomicFile.refuseToReplace(report(), List.of(file));
    for (String output : otherOutputs) {
      AtomicFile.refuseToReplace(folder.resolve(output), List.of(file));
    }
    BodyResponse response = BodyResponse.read(file, channel);
    return new Subject(
        String.valueOf(file.getFileName()), options, Factoring.of(response, options));
  }

  private BodyResponse builtIn() throws BadInputException {
    if (channel != 0) {
      throw new BadInputException(input, "a built-in body has only channel 0");
    }
    FiguredBody body = new FiguredBody(Instruments.named(input).design().body());
    return BodyResponse.of(body.response(BUILT_IN_RATE_HZ), BUILT_IN_RATE_HZ);
  }

  private FactorOptions options() {
    Method chosen =
        Stream.of(Method.values())
            .filter(it -> it.label().equalsIgnoreCase(method))
            .findAny()
            .orElseThrow(
                () ->
                    new UsageException(
                        "--method: '"
                            + method
                            + "' is not one of "
                            + String.join(", ", MethodNames.ALL)));
    if (channel < 0) {
      throw new UsageException("--channel counts from 0, so it cannot be " + channel);
    }
    String option = "--modes";
    try {
      FactorOptions options = FactorOptions.DEFAULT.withMaxModes(modes);
      option = "--error";
      return options.withErrorDb(errorDb).withMethod(chosen);
    } catch (IllegalArgumentException e) {
      throw new UsageException(option + ": " + e.getMessage());
    }
  }
}
