package dev.tonewood.cli.export;

import dev.tonewood.body.FactoredBody;
import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.Progress;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.cli.instrument.InstrumentChoice;
import dev.tonewood.cli.options.Arguments;
import dev.tonewood.cli.options.Option;
import dev.tonewood.cli.options.TabledCommand;
import dev.tonewood.cli.render.Setup;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.dsp.io.AtomicFile;
import dev.tonewood.export.FaustBody;
import dev.tonewood.export.Sampler;
import dev.tonewood.export.Sampler.SamplerOptions;
import dev.tonewood.export.Sampler.SamplerSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** {@code tonewood export}: an instrument as SoundFont or SFZ, or a body as a Faust program. */
public final class ExportCommand implements TabledCommand {
  private static final Set<Option> FOR_FAUST =
      Set.of(Option.EXPORT_OUTPUT, Option.RATE, Option.JSON);
  private static final int DEFAULT_LAYERS = 5;
  private static final int MOST_LAYERS = 16;
  private static final int DEFAULT_SECONDS = 10;
  private static final int MOST_SECONDS = 60;

  private final Console console;

  /** The command reports through this console. */
  public ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Help help() {
    return new Help(
        "Write an instrument as a SoundFont or SFZ, or a body as a Faust program.",
        "INSTRUMENT|BODY",
        "For .sf2 and .sfz, a built-in's name or an instrument file. For .dsp, a body.json, its"
            + " folder or a recorded tap.",
        List.of(
            "export harp -o harp.sf2",
            "export nylon-guitar --body my-guitar -o my-guitar.sfz",
            "export mine.toml -o small.sf2 --layers 2 --seconds 5 --mono",
            "export my-guitar/body.json -o my-guitar.dsp --rate 48k"));
  }

  @Override
  public List<Option> options() {
    List<Option> options =
        new ArrayList<>(
            Setup.around(
                List.of(Option.EXPORT_OUTPUT, Option.LAYERS, Option.SAMPLE_SECONDS, Option.MONO),
                List.of(Option.JSON)));
    options.removeAll(List.of(Option.ROOM, Option.DRY, Option.TRANSPOSE, Option.GAIN));
    return options;
  }

  @Override
  public int run(Arguments arguments) throws IOException {
    if (arguments.operands().size() != 1 || !arguments.has(Option.EXPORT_OUTPUT)) {
      throw new UsageException("name one instrument or body, and -o; see 'tonewood export --help'");
    }
    String subject = arguments.operands().get(0);
    Path output = Path.of(arguments.text(Option.EXPORT_OUTPUT));
    String name = output.toString().toLowerCase(Locale.ROOT);
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("input", subject);
    summary.put("output", output.toString());
    String line;
    if (name.endsWith(".dsp")) {
      line = writeBody(arguments, subject, output, summary);
    } else if (name.endsWith(".sf2") || name.endsWith(".sfz")) {
      line = writeInstrument(arguments, subject, output, name.endsWith(".sfz"), summary);
    } else {
      throw new UsageException(output + ": name the output .sf2 or .sfz, or .dsp for a body");
    }
    if (arguments.has(Option.JSON)) {
      console.printJson(summary);
    } else {
      console.println(Console.printable(output + ": " + line));
    }
    return 0;
  }

  private String writeBody(
      Arguments arguments, String subject, Path output, Map<String, Object> summary)
      throws IOException {
    for (Option option : arguments.options()) {
      if (!FOR_FAUST.contains(option)) {
        throw new UsageException(
            option.flag() + " is for .sf2 and .sfz; a .dsp is the body as it is");
      }
    }
    if (subject.endsWith(".toml")
        || (Instruments.names().contains(subject) && !Files.exists(Path.of(subject)))) {
      throw new UsageException(
          subject + " is an instrument: export it as .sf2 or .sfz, or give a body.json for .dsp");
    }
    Setup setup = new Setup(arguments, console);
    FactoredBody body = setup.body(subject, console);
    AtomicFile.refuseToReplace(output, setup.inputs());
    double rateHz =
        arguments.has(Option.RATE) ? setup.engine().sampleRateHz() : body.sampleRateHz();
    String name = String.valueOf(output.getFileName()).replaceFirst("\\.[^.]*$", "");
    AtomicFile.write(output, FaustBody.source(body, name, rateHz));
    summary.put("sampleRate", rateHz);
    summary.put("warnings", setup.warnings());
    return "the body in Faust, to be run at " + Math.round(rateHz) + " Hz";
  }

  private String writeInstrument(
      Arguments arguments, String subject, Path output, boolean sfz, Map<String, Object> summary)
      throws IOException {
    if (subject.endsWith(".json")
        || (InstrumentChoice.isFile(subject) && Files.isDirectory(Path.of(subject)))) {
      throw new UsageException(
          subject
              + " is not an instrument; for a body, name an instrument and add --body "
              + subject);
    }
    SamplerOptions options = samplerOptions(arguments);
    Setup setup = new Setup(arguments, console);
    Instrument instrument = setup.instrument(subject);
    AtomicFile.refuseToReplace(output, setup.inputs());
    Sampler sampler = new Sampler(setup.engine(), instrument, options);
    SamplerSummary written;
    try (Progress progress = console.progress(instrument.name())) {
      written =
          sfz
              ? sampler.writeSfz(output, setup.inputs(), progress)
              : sampler.writeSoundFont(output, progress);
    }
    summary.put("instrument", instrument.name());
    summary.put("sampleRate", (int) setup.engine().sampleRateHz());
    summary.put("lowestKey", written.lowestKey());
    summary.put("highestKey", written.highestKey());
    summary.put("layers", options.layers());
    summary.put("samples", written.samples());
    summary.put("bytes", written.bytes());
    summary.put("warnings", setup.warnings());
    return String.format(
        Locale.ROOT,
        "%s, keys %d to %d in %d layer%s, %d samples%s, %.1f MB",
        instrument.name(),
        written.lowestKey(),
        written.highestKey(),
        options.layers(),
        options.layers() == 1 ? "" : "s",
        written.samples(),
        sfz ? " in " + Sampler.sampleFolder(output) : "",
        written.bytes() / 1e6);
  }

  private static SamplerOptions samplerOptions(Arguments arguments) {
    int layers = arguments.has(Option.LAYERS) ? arguments.whole(Option.LAYERS) : DEFAULT_LAYERS;
    if (layers < 1 || layers > MOST_LAYERS) {
      throw new UsageException("--layers must be from 1 to " + MOST_LAYERS + ", not " + layers);
    }
    double seconds =
        arguments.has(Option.SAMPLE_SECONDS)
            ? arguments.number(Option.SAMPLE_SECONDS)
            : DEFAULT_SECONDS;
    if (seconds < 1 || seconds > MOST_SECONDS) {
      throw new UsageException("--seconds must be from 1 to " + MOST_SECONDS + ", not " + seconds);
    }
    return new SamplerOptions(layers, seconds, arguments.has(Option.MONO));
  }
}
