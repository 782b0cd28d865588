package dev.tonewood.cli;

import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.dsp.io.FileErrors;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point. It exits with 0 on success, 1 on bad input and 2 on bad usage. */
public final class Main {
  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    System.exit(
        run(
            new Console(
                new FileOutputStream(FileDescriptor.out), System.err, System.console() != null),
            args));
  }

  /** Runs one command and returns its exit code. */
  public static int run(Console console, String... args) {
    try {
      CommandSpec root = CommandSpec.create().name("tonewood").mixinStandardHelpOptions(true);
      CommandLine line = new CommandLine(root);
      for (String name : Commands.NAMES) {
        line.addSubcommand(name, Commands.create(name, console));
        line.getSubcommands().get(name).getCommandSpec().mixinStandardHelpOptions(true);
      }
      ParseResult parsed = line.setCaseInsensitiveEnumValuesAllowed(true).parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed) || !parsed.hasSubcommand()) {
        return 0;
      }
      return (Integer) ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call();
    } catch (ParameterException | UsageException e) {
      console.error("" + e.getMessage());
      return 2;
    } catch (IOException e) {
      console.error(FileErrors.describe(e));
      return 1;
    } catch (UncheckedIOException e) {
      console.error(FileErrors.describe(e.getCause()));
      return 1;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
