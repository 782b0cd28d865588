package dev.tonewood.cli;

import dev.tonewood.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What a command printed and returned, when run in this process. */
public record Outcome(int code, byte[] bytes, String err) {

  /** Runs a command line. Each argument is taken as its text. */
  public static Outcome of(Object... args) {
    return run(false, args);
  }

  /** The same, as if standard error were a terminal. */
  public static Outcome onTerminal(Object... args) {
    return run(true, args);
  }

  public String out() {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static Outcome run(boolean terminal, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int code = Main.run(new Console(out, err, terminal), words);
    return new Outcome(code, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
  }
}
