package dev.tonewood.cli.factor;

import dev.tonewood.body.BodyFile;
import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.Progress;
import dev.tonewood.dsp.io.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tonewood factor}: divides a body into a short table and resonators. */
@Command(
    name = "factor",
    sortOptions = false,
    description = "Divide a body's response into a short table and resonators.",
    footer = {
      "",
      "Writes DIR/table.wav, DIR/body.json and DIR/report.html.",
      "",
      "Examples:",
      "  tonewood factor tap.wav -o my-guitar",
      "  tonewood render song.mid --body my-guitar/body.json",
      "  tonewood factor nylon-guitar -o nylon --modes 8 --error -40 --json"
    })
public final class FactorCommand implements Callable<Integer> {
  @Mixin private BodyArguments arguments = new BodyArguments();
  private final Console console;

  /** A command that speaks through this console. */
  public FactorCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Subject subject;
    byte[] page;
    try (Progress progress = console.progress("factoring")) {
      progress.accept(0);
      subject = arguments.factor(BodyFile.JSON_NAME, BodyFile.TABLE_NAME);
      progress.accept(0.7);
      page = FactorReport.html(subject).getBytes(StandardCharsets.UTF_8);
    }
    AtomicFile.createFolder(arguments.folder());
    try (AtomicFile report = AtomicFile.create(arguments.report())) {
      report.write(page, 0, page.length);
      BodyFile.write(subject.body(), arguments.folder());
      report.commit();
    }
    print(subject);
    return 0;
  }

  private void print(Subject subject) {
    subject.warnings().forEach(console::warn);
    Path body = arguments.folder().resolve(BodyFile.JSON_NAME);
    Path table = arguments.folder().resolve(BodyFile.TABLE_NAME);
    if (arguments.json()) {
      Map<String, Object> json = subject.json(arguments.report());
      json.put("body", body);
      json.put("table", table);
      console.printJson(json);
      return;
    }
    console.println(Console.printable(subject.name()) + ". " + subject.origin());
    if (!subject.body().modes().isEmpty()) {
      console.println("");
      subject.modeTable().toLines().forEach(console::println);
      console.println("");
    }
    subject.corrections().ifPresent(console::println);
    console.println(subject.outcome());
    console.println(
        Console.printable("Wrote " + body + ", " + table + " and " + arguments.report()));
  }
}
