package dev.tonewood.cli.instrument;

import dev.tonewood.body.Bodies;
import dev.tonewood.body.FactoredBody;
import dev.tonewood.calibrate.Calibration;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.NoteFolder;
import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.Progress;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.cli.report.Numbers;
import dev.tonewood.commuted.design.FileKey;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.file.InstrumentFile;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits an instrument file to recorded notes, and writes a report beside it. */
@Command(
    name = "calibrate",
    description = "Fit an instrument file to recorded notes or a sample library.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tonewood calibrate my-notes --like piano -o mine.toml",
      "  tonewood calibrate library/grand.sfz --like piano -o grand.toml",
      "  tonewood calibrate open-strings --like nylon-guitar --body tap.wav -o mine.toml",
      "  tonewood render piece.mid --instrument mine.toml"
    })
public final class CalibrateCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "NOTES",
      description =
          "A folder of recordings, an .sfz file, or one take of many notes. A name such as 060_v080 or C4_mf helps, and the sound decides.")
  private Path folder = Path.of("");

  @Option(
      names = "--like",
      required = true,
      paramLabel = "NAME|FILE.toml",
      description = "The instrument to start from.")
  private String like = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.toml",
      description = "The file to write. The report goes beside it, as OUT.html.")
  private Path output = Path.of("");

  @Option(
      names = "--body",
      paramLabel = "RESPONSE",
      description = "A recording of a tap on the body, or its body.json.")
  private @Nullable Path bodyFile;

  @Option(
      names = "--keep",
      split = ",",
      paramLabel = "KEY",
      description = "Keys to leave as they are in the start, such as body.stereo or detune_cents.")
  private List<String> kept = new ArrayList<>();

  @Option(names = "--json", description = "Print the summary as one JSON object.")
  private boolean json;

  /** A command that prints on the console. */
  public CalibrateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    String name = stem(output);
    Path report = output.resolveSibling(name + ".html");
    if (report.toString().equalsIgnoreCase(output.toString())) {
      throw new UsageException("-o names the instrument file; try " + name + ".toml");
    }
    if (!Files.exists(output)) {
      // Reports a bad path before the long work.
      AtomicFile.create(output).close();
    }
    InstrumentDesign start = InstrumentChoice.open(like).design();
    Set<FileKey<?>> keys = keptKeys();
    FactoredBody body = bodyFile == null ? null : Bodies.open(bodyFile);
    NoteFolder notes = NoteFolder.read(folder, start.strings().inharmonicity());
    List<String> warnings = new ArrayList<>(notes.warnings());
    notes.faults().forEach(line -> warnings.add("skipped " + line));
    if (body != null) {
      body.warnings().forEach(line -> warnings.add(bodyFile + ": " + line));
    }
    if (notes.notes().isEmpty()) {
      notes.skipped().forEach(line -> console.warn("skipped " + line));
      throw new BadInputException(
          folder.toString(), "holds no recording of a note that can be used");
    }
    AtomicFile.refuseToReplace(output, inputs(notes));
    AtomicFile.refuseToReplace(report, inputs(notes));

    Calibration result;
    try (AtomicFile instrumentOut = AtomicFile.create(output);
        AtomicFile reportOut = AtomicFile.create(report);
        Progress progress = console.progress(name)) {
      warnings.forEach(console::warn);
      result = Calibration.of(name, notes.notes(), start, body, keys, progress);
      result.warnings().forEach(console::warn);
      warnings.addAll(result.warnings());
      instrumentOut.write(result.text().getBytes(StandardCharsets.UTF_8));
      reportOut.write(
          new CalibrationPage(result, warnings).toHtml().getBytes(StandardCharsets.UTF_8));
      reportOut.commit();
      instrumentOut.commit();
    }
    summarise(result, notes, report);
    return 0;
  }

  private Set<FileKey<?>> keptKeys() {
    Set<FileKey<?>> keys = new LinkedHashSet<>();
    for (String word : kept) {
      List<FileKey<?>> named =
          InstrumentFile.keys().stream()
              .filter(key -> key.path().equals(word) || key.name().equals(word))
              .toList();
      if (named.isEmpty()) {
        throw new UsageException(
            "--keep: an instrument file has no key \""
                + word
                + "\"; see tonewood instruments "
                + like);
      }
      keys.addAll(named);
    }
    return keys;
  }

  // An earlier result in the notes' folder was skipped, so it is no input and may be replaced.
  private List<Path> inputs(NoteFolder notes) {
    List<Path> inputs = new ArrayList<>(notes.files());
    inputs.removeIf(file -> file.toString().endsWith(".toml") || file.toString().endsWith(".html"));
    if (InstrumentChoice.isFile(like)) {
      inputs.add(Path.of(like));
    }
    if (bodyFile != null) {
      inputs.add(bodyFile);
    }
    return inputs;
  }

  private void summarise(Calibration result, NoteFolder notes, Path report) {
    if (!json) {
      console.println(
          Console.printable(
              output
                  + ": "
                  + Numbers.count(notes.notes().size(), "note")
                  + " used, "
                  + notes.skipped().size()
                  + " skipped; mismatch "
                  + Numbers.fixed(result.afterDb(), 1)
                  + " dB, from "
                  + Numbers.fixed(result.beforeDb(), 1)
                  + " dB for "
                  + result.like().name()
                  + "; see "
                  + report));
      for (Note note : notes.notes()) {
        String use = "key " + note.key() + ", velocity " + note.velocity();
        console.println(Console.printable("  " + note.name() + ": " + use));
      }
      notes.skipped().forEach(line -> console.println(Console.printable("  skipped " + line)));
      return;
    }
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("output", output);
    summary.put("report", report);
    summary.put("like", result.like().name());
    summary.put("mismatchBeforeDb", result.beforeDb());
    summary.put("mismatchDb", result.afterDb());
    summary.put("notes", result.matches().stream().map(CalibrateCommand::summary).toList());
    summary.put("skipped", notes.skipped());
    summary.put(
        "warnings", Stream.concat(notes.warnings().stream(), result.warnings().stream()).toList());
    console.printJson(summary);
  }

  private static Map<String, Object> summary(Calibration.Match match) {
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("file", match.note().name());
    summary.put("key", match.note().key());
    summary.put("velocity", match.note().velocity());
    summary.put("cents", match.note().cents());
    summary.put("inharmonicity", match.note().series().inharmonicity());
    summary.put("mismatchDb", match.afterDb());
    return summary;
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
