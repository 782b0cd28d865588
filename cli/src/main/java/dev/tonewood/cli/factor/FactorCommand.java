package dev.tonewood.cli.factor;

import dev.tonewood.body.BodyFile;
import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.Progress;
import dev.tonewood.cli.report.Table;
import dev.tonewood.dsp.io.AtomicFile;
import dev.tonewood.dsp.io.FileGroup;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tonewood factor}: divides a body into a short table and resonators. */
@Command(
    name = "factor",
    sortOptions = false,
    description = "Divide a body's response into a short table and resonators.",
    footer = {
      "",
      "Writes DIR/table.wav, DIR/body.json and DIR/report.html.",
      "A stereo recording adds DIR/other-table.wav.",
      "",
      "Examples:",
      "  tonewood factor tap.wav -o my-guitar",
      "  tonewood render song.mid --body my-guitar/body.json",
      "  tonewood factor after.wav --against before.wav -o change",
      "  tonewood factor hammer.wav --channel 0 --force-channel 1 -o measured",
      "  tonewood factor nylon-guitar -o nylon --modes 8 --error -40 --json"
    })
public final class FactorCommand implements Callable<Integer> {
  @Mixin private BodyArguments arguments = new BodyArguments();

  @Option(
      names = "--against",
      paramLabel = "BODY",
      description = "An earlier tap or a stored body: overlay it, and list how each mode moved.")
  private @Nullable String against;

  private final Console console;

  /** A command that speaks through this console. */
  public FactorCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    arguments.check(against, BodyFile.JSON_NAME, BodyFile.TABLE_NAME, BodyFile.OTHER_TABLE_NAME);
    Subject subject;
    Baseline baseline;
    byte[] page;
    try (Progress progress = console.progress("factoring")) {
      progress.accept(0);
      subject = arguments.factor();
      progress.accept(0.5);
      baseline = against == null ? null : arguments.baseline(against);
      progress.accept(0.7);
      page = FactorReport.html(subject, baseline).getBytes(StandardCharsets.UTF_8);
    }
    Map<String, byte[]> files = BodyFile.toFiles(subject.body());
    AtomicFile.createFolder(arguments.folder());
    try (FileGroup group = new FileGroup()) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        group.write(arguments.folder().resolve(file.getKey()), file.getValue());
      }
      group.write(arguments.report(), page);
      group.commit();
    }
    subject.warnings().forEach(console::warn);
    if (baseline != null) {
      baseline.warnings().forEach(console::warn);
    }
    if (arguments.json()) {
      printJson(subject, baseline);
    } else {
      print(subject, baseline, files.keySet());
    }
    return 0;
  }

  private void printJson(Subject subject, @Nullable Baseline baseline) {
    Map<String, Object> json = subject.json(arguments.report());
    json.put("body", arguments.folder().resolve(BodyFile.JSON_NAME));
    json.put("table", arguments.folder().resolve(BodyFile.TABLE_NAME));
    if (baseline != null) {
      json.put("against", baseline.json(subject));
    }
    console.printJson(json);
  }

  private void print(Subject subject, @Nullable Baseline baseline, Set<String> written) {
    console.println(Console.printable(subject.name()) + ". " + subject.origin());
    subject.remarks().forEach(console::println);
    if (!subject.body().modes().isEmpty()) {
      print(subject.modeTable());
    }
    subject.mainModes().ifPresent(console::println);
    subject.corrections().ifPresent(console::println);
    console.println(subject.outcome());
    if (baseline != null) {
      console.println("");
      console.println(Console.printable(baseline.direction(subject)));
      print(baseline.table(subject));
    }
    String files =
        written.stream()
            .map(name -> arguments.folder().resolve(name).toString())
            .collect(Collectors.joining(", "));
    console.println(Console.printable("Wrote " + files + " and " + arguments.report()));
  }

  private void print(Table table) {
    console.println("");
    table.toLines().forEach(console::println);
    console.println("");
  }
}
