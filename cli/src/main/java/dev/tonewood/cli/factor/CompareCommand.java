package dev.tonewood.cli.factor;

import static dev.tonewood.cli.factor.Subject.object;

import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.Progress;
import dev.tonewood.compare.Comparison;
import dev.tonewood.compare.Comparison.Cost;
import dev.tonewood.compare.Comparison.Ranked;
import dev.tonewood.compare.Comparison.SweepPoint;
import dev.tonewood.compare.Variant;
import dev.tonewood.dsp.io.AtomicFile;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tonewood compare}: plays the same notes through each structure of a body. */
@Command(
    name = "compare",
    sortOptions = false,
    description = "Compare series, parallel and no factoring of a body, in error and in cost.",
    footer = {
      "",
      "Also sweeps the number of modes and ranks the estimators.",
      "Writes DIR/report.html.",
      "",
      "Examples:",
      "  tonewood compare tap.wav -o comparison",
      "  tonewood compare nylon-guitar -o comparison --json"
    })
public final class CompareCommand implements Callable<Integer> {
  private static final double TIMING_SECONDS = 2.5;

  @Mixin private BodyArguments arguments = new BodyArguments();
  private final Console console;

  /** A command that speaks through this console. */
  public CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Subject subject;
    Comparison comparison;
    try (Progress progress = console.progress("comparing")) {
      progress.accept(0);
      arguments.check(null);
      subject = arguments.factor();
      progress.accept(0.15);
      comparison = Comparison.of(subject.factoring(), subject.options(), TIMING_SECONDS, progress);
    }
    CompareReport report = new CompareReport(subject, comparison);
    String page = report.html();
    AtomicFile.createFolder(arguments.folder());
    AtomicFile.write(arguments.report(), page);

    subject.warnings().forEach(console::warn);
    if (arguments.json()) {
      Map<String, Object> json = subject.json(arguments.report());
      json.put("verdict", report.headline());
      json.put("variants", comparison.costs().stream().map(CompareCommand::json).toList());
      json.put("sweep", comparison.sweep().stream().map(it -> json(subject, it)).toList());
      json.put("estimators", comparison.ranking().stream().map(it -> json(subject, it)).toList());
      console.printJson(json);
    } else {
      console.println(Console.printable(subject.name()) + ". " + subject.origin());
      subject.remarks().forEach(console::println);
      report.lines().forEach(console::println);
      console.println(Console.printable("Wrote " + arguments.report()));
    }
    return 0;
  }

  private static Map<String, Object> json(Cost cost) {
    Variant variant = cost.variant();
    Map<String, Object> nanos = new LinkedHashMap<>();
    for (int i = 0; i < Comparison.VOICES.size(); i++) {
      nanos.put(Comparison.VOICES.get(i).toString(), cost.nanosAFrame()[i]);
    }
    return object(
        "name", variant.name(),
        "errorDb", variant.errorDb(),
        "responseErrorDb", variant.responseErrorDb(),
        "thirdOctaveRmsDb", cost.bandErrors().rmsDb(),
        "thirdOctaveWorstDb", cost.bandErrors().worstDb(),
        "tableMs", variant.tableMs(),
        "resonators", variant.body().modes().size(),
        "stringsPerNote", variant.stringsANote(),
        "memoryBytes", variant.memoryBytes(Float.BYTES),
        "memory16BitBytes", variant.memoryBytes(Short.BYTES),
        "error16BitDb", cost.error16BitDb(),
        "nsPerFrameByVoices", nanos);
  }

  private static Map<String, Object> json(Subject subject, SweepPoint point) {
    return object(
        "maxModes",
        point.maxModes(),
        "modes",
        point.series().modes().size(),
        "sections",
        point.series().sections().size(),
        "shortening",
        point.series().shortening(),
        "seriesTableMs",
        subject.ms(point.series().table().length),
        "parallelTableMs",
        subject.ms(point.parallelFrames()));
  }

  private static Map<String, Object> json(Subject subject, Ranked ranked) {
    return object(
        "name", ranked.method().label(),
        "modes", ranked.body().modes().size(),
        "shortening", ranked.body().shortening(),
        "tableMs", subject.ms(ranked.body().table().length),
        "errorDb", ranked.body().errorDb());
  }
}
