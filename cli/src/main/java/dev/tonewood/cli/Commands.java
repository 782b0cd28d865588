package dev.tonewood.cli;

import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.export.ExportCommand;
import dev.tonewood.cli.factor.CompareCommand;
import dev.tonewood.cli.factor.FactorCommand;
import dev.tonewood.cli.instrument.CalibrateCommand;
import dev.tonewood.cli.instrument.InstrumentsCommand;
import dev.tonewood.cli.options.PicocliCommand;
import dev.tonewood.cli.render.NoteCommand;
import dev.tonewood.cli.render.PlayCommand;
import dev.tonewood.cli.render.RenderCommand;
import dev.tonewood.cli.studio.StudioCommand;
import java.util.List;

/** The subcommands. Each is built only when asked for, since building them all is slow. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "render",
          "note",
          "play",
          "factor",
          "compare",
          "instruments",
          "calibrate",
          "export",
          "studio",
          "completion");

  private Commands() {}

  /** A picocli command: an annotated {@code Callable<Integer>} or a {@code CommandSpec}. */
  static Object create(String name, Console console) {
    return switch (name) {
      case "render" -> PicocliCommand.of(new RenderCommand(console));
      case "note" -> PicocliCommand.of(new NoteCommand(console));
      case "play" -> PicocliCommand.of(new PlayCommand(console));
      case "factor" -> new FactorCommand(console);
      case "compare" -> new CompareCommand(console);
      case "instruments" -> new InstrumentsCommand(console);
      case "calibrate" -> new CalibrateCommand(console);
      case "export" -> PicocliCommand.of(new ExportCommand(console));
      case "studio" -> new StudioCommand(console);
      case "completion" -> new CompletionCommand(console);
      default -> throw new IllegalArgumentException(name);
    };
  }
}
