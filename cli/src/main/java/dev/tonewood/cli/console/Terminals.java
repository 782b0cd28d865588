package dev.tonewood.cli.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether a standard stream leads to a terminal. */
public final class Terminals {
  private Terminals() {}

  /** Whether standard output does. */
  public static boolean onOutput() {
    return isTerminal(1);
  }

  /** Whether standard error does. */
  public static boolean onError() {
    return isTerminal(2);
  }

  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return consoleIsTerminal();
    }
  }

  // The JDK knows only whether input and output both are. From 22 it may give a console anyway.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean consoleIsTerminal() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }
}
