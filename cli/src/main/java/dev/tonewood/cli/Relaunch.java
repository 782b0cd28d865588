package dev.tonewood.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringTokenizer;
import java.util.concurrent.locks.LockSupport;

/**
 * Gives a bare {@code java -jar} render the launcher's options, which make it quicker. A jar cannot
 * name options for its JVM, so it starts a second one.
 */
final class Relaunch {
  /** Set by the launchers, and to the first JVM's process number in a second one. */
  private static final String LAUNCHER_PROPERTY = "tonewood.launcher";

  private static final long WATCH_NANOS = 200_000_000;

  private Relaunch() {}

  /** The second JVM's exit code, or nothing if the command is to run in this one. */
  static OptionalInt run(String[] args) {
    String launcher = System.getProperty(LAUNCHER_PROPERTY);
    if (launcher != null && !launcher.isEmpty()) {
      new Orphan(Long.parseLong(launcher)).start();
    }
    if (launcher != null || !suits(args) || !isBare()) {
      return OptionalInt.empty();
    }
    Process second;
    try {
      second = new ProcessBuilder(command(args)).inheritIO().start();
    } catch (IOException noSecondJvm) {
      return OptionalInt.empty();
    }
    Runtime.getRuntime().addShutdownHook(new Stop(second));
    return OptionalInt.of(exitCode(second));
  }

  // A new process inherits only the three standard streams.
  private static boolean suits(String[] args) {
    for (String arg : args) {
      if (arg.contains("/dev/fd/") || arg.contains("/proc/")) {
        return false;
      }
    }
    return args.length > 0 && args[0].equals("render");
  }

  // Whoever has given the JVM an option gets the JVM that was asked for.
  private static boolean isBare() {
    for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      if (System.getenv(variable) != null) {
        return false;
      }
    }
    String[] given = ProcessHandle.current().info().arguments().orElse(new String[0]);
    return given.length > 0
        && given[0].equals("-jar")
        && System.getProperty("java.vm.name").contains("Server VM");
  }

  private static List<String> command(String[] args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(new File(System.getProperty("java.home"), "bin/java").getPath());
    command.add("-D" + LAUNCHER_PROPERTY + "=" + ProcessHandle.current().pid());
    command.addAll(List.of("-XX:-UsePerfData", "-Xlog:disable", "-XX:+DisplayVMOutputToStderr"));
    command.addAll(List.of("-XX:+UseSerialGC", "-Xms64m", "-Xmn16m"));
    command.addAll(jitOptions());
    if (new File("/sys/kernel/mm/transparent_hugepage").isDirectory()) {
      command.add("-XX:+UseTransparentHugePages");
    }
    File jar = new File(System.getProperty("java.class.path")).getCanonicalFile();
    File archive = new File(jar.getParentFile(), "tonewood.jsa");
    if (archive.length() > 0 && archive.lastModified() >= jar.lastModified()) {
      command.add("-XX:SharedArchiveFile=" + archive);
    }
    command.addAll(List.of("-jar", jar.getPath()));
    command.addAll(List.of(args));
    return command;
  }

  private static List<String> jitOptions() throws IOException {
    List<String> options = new ArrayList<>();
    try (InputStream in =
        Relaunch.class.getModule().getResourceAsStream("dev/tonewood/cli/jit.options")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      for (StringTokenizer lines = new StringTokenizer(text, "\r\n"); lines.hasMoreTokens(); ) {
        String line = lines.nextToken();
        StringTokenizer words = new StringTokenizer(line.startsWith("#") ? "" : line);
        while (words.hasMoreTokens()) {
          options.add(words.nextToken());
        }
      }
    }
    return options;
  }

  private static int exitCode(Process process) {
    while (true) {
      try {
        return process.waitFor();
      } catch (InterruptedException e) {
        process.destroy();
      }
    }
  }

  /** Passes a signal on, and waits while the second JVM clears its unfinished files away. */
  private static final class Stop extends Thread {
    private final Process second;

    Stop(Process second) {
      this.second = second;
    }

    @Override
    public void run() {
      second.destroy();
      exitCode(second);
    }
  }

  /** Ends a second JVM whose first has been killed outright. */
  private static final class Orphan extends Thread {
    private final long firstPid;

    Orphan(long firstPid) {
      this.firstPid = firstPid;
      setDaemon(true);
    }

    @Override
    public void run() {
      ProcessHandle parent;
      do {
        LockSupport.parkNanos(WATCH_NANOS);
        parent = ProcessHandle.current().parent().orElse(null);
      } while (parent != null && parent.pid() == firstPid);
      System.exit(1);
    }
  }
}
