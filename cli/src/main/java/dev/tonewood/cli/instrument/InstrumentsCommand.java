package dev.tonewood.cli.instrument;

import dev.tonewood.cli.console.Console;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.file.InstrumentFile;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the built-in instruments, or prints one's file. */
@Command(
    name = "instruments",
    description = "List the built-in instruments, or print one as a file to edit.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tonewood instruments",
      "  tonewood instruments nylon-guitar > mine.toml",
      "  tonewood note E2 A2 --instrument mine.toml -o mine.wav"
    })
public final class InstrumentsCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "The instrument to print. A FILE.toml is checked, and printed tidily.")
  private @Nullable String name;

  @Option(names = "--json", description = "Print a summary as one JSON object.")
  private boolean json;

  /** A command that prints on the console. */
  public InstrumentsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<Instrument> chosen =
        name == null
            ? Instruments.names().stream().map(Instruments::named).toList()
            : List.of(InstrumentChoice.open(name));
    if (json) {
      console.printJson(
          Map.of("instruments", chosen.stream().map(each -> summary(each.design())).toList()));
    } else if (name == null) {
      console.println(line("Name", "Keys", "Programs, from 0", "Description"));
      chosen.forEach(each -> console.println(line(each.design())));
    } else {
      console.print(InstrumentFile.write(chosen.get(0).design()));
    }
    return 0;
  }

  private static Map<String, Object> summary(InstrumentDesign design) {
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("name", design.name());
    summary.put("description", design.description());
    summary.put("programs", design.programs());
    summary.put("lowestKey", design.lowestKey());
    summary.put("highestKey", design.highestKey());
    return summary;
  }

  private static String line(InstrumentDesign design) {
    String programs = design.programs().isEmpty() ? "by bank select" : ranges(design.programs());
    return line(
        design.name(),
        design.lowestKey() + "-" + design.highestKey(),
        programs,
        design.description());
  }

  private static String line(String name, String keys, String programs, String description) {
    return String.format("%-16s%-8s%-18s%s", name, keys, programs, description);
  }

  private static String ranges(List<Integer> programs) {
    StringJoiner ranges = new StringJoiner(", ");
    for (int first : programs) {
      if (!programs.contains(first - 1)) {
        int last = first;
        while (programs.contains(last + 1)) {
          last++;
        }
        ranges.add(last > first ? first + "-" + last : Integer.toString(first));
      }
    }
    return ranges.toString();
  }
}
