package dev.tonewood.cli;

import dev.tonewood.cli.console.Console;
import java.util.List;

/** The subcommands. Each is built only when asked for, since building them all is slow. */
final class Commands {
  static final List<String> NAMES = List.of("completion");

  private Commands() {}

  /** A picocli command: an annotated {@code Callable<Integer>} or a {@code CommandSpec}. */
  static Object create(String name, Console console) {
    return switch (name) {
      case "completion" -> new picocli.AutoComplete.GenerateCompletion();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
