package dev.tonewood.cli;

import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.Terminals;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.cli.options.Arguments;
import dev.tonewood.cli.options.TabledCommand;
import dev.tonewood.cli.render.NoteCommand;
import dev.tonewood.cli.render.RenderCommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.InvalidPathException;
import java.util.OptionalInt;

/** The entry point. It exits with 0 on success, 1 on bad input and 2 on bad usage. */
public final class Main {
  private static final int BAD_INPUT = 1;
  private static final int BAD_USAGE = 2;

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    OptionalInt relaunched = Relaunch.run(args);
    if (relaunched.isPresent()) {
      System.exit(relaunched.getAsInt());
    }
    System.setProperty("java.awt.headless", "true");
    String rehearsalPiece = System.getProperty(Rehearsal.PIECE_PROPERTY);
    if (rehearsalPiece != null) {
      Rehearsal.run(rehearsalPiece);
    }
    Console console =
        new Console(new FileOutputStream(FileDescriptor.out), System.err, Terminals.onError());
    // Once main returns, a sound driver's threads could keep the JVM alive.
    System.exit(run(console, args));
  }

  /** Runs one command and returns its exit code. */
  public static int run(Console console, String... args) {
    try {
      int code = dispatch(console, args);
      if (code == 0 && console.outputFailed()) {
        console.error("standard output could not be written");
        return BAD_INPUT;
      }
      return code;
    } catch (UsageException e) {
      console.error(String.valueOf(e.getMessage()));
      return BAD_USAGE;
    } catch (InvalidPathException e) {
      console.error(
          e.getInput() + ": not a possible file name here; if it has accents, set LC_ALL=C.UTF-8");
      return BAD_INPUT;
    } catch (Exception | OutOfMemoryError e) {
      console.failure(e);
      return BAD_INPUT;
    }
  }

  private static int dispatch(Console console, String... args) throws Exception {
    TabledCommand command =
        switch (args.length == 0 ? "" : args[0]) {
          case "render" -> new RenderCommand(console);
          case "note" -> new NoteCommand(console);
          default -> null;
        };
    Arguments plain = command == null ? null : Arguments.readPlain(command.options(), args);
    return command != null && plain != null ? command.run(plain) : Parser.run(console, args);
  }
}
