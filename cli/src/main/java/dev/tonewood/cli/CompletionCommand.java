package dev.tonewood.cli;

import dev.tonewood.cli.console.Console;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the script that completes commands, options and instrument names. */
@Command(
    description = "Print a completion script for bash or zsh.",
    footerHeading = "%nExample:%n",
    footer = "  source <(tonewood completion)")
final class CompletionCommand implements Callable<Integer> {
  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.print(AutoComplete.bash("tonewood", Parser.commandLine(console, Commands.NAMES)));
    return 0;
  }
}
