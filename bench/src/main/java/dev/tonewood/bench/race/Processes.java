package dev.tonewood.bench.race;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Runs shell commands as whole processes, and measures them. */
final class Processes {
  /** A command's median wall time and peak resident memory, and its quickest time. */
  record Cost(double seconds, double megabytes, double quickestSeconds) {}

  private final Path scratch;

  Processes(Path scratch) {
    this.scratch = scratch;
  }

  /** Runs the commands in turn, round after round, so that a slow spell falls on all alike. */
  List<Cost> inTurn(int rounds, String... commands) throws IOException, InterruptedException {
    double[][] seconds = new double[commands.length][rounds];
    double[][] megabytes = new double[commands.length][rounds];
    Path memory = scratch.resolve("memory");
    for (int round = 0; round < rounds; round++) {
      for (int turn = 0; turn < commands.length; turn++) {
        int i = (round + turn) % commands.length;
        // Replacing an earlier round's output would charge this one for freeing it.
        output("rm -rf \"$OUT\" && mkdir \"$OUT\"");
        long start = System.nanoTime();
        output("exec /usr/bin/time -f %M -o '" + memory + "' " + commands[i]);
        seconds[i][round] = (System.nanoTime() - start) / 1e9;
        megabytes[i][round] = Double.parseDouble(Files.readString(memory).strip()) / 1024;
      }
    }
    return IntStream.range(0, commands.length)
        .mapToObj(i -> new Cost(median(seconds[i]), median(megabytes[i]), least(seconds[i])))
        .toList();
  }

  /** What a command prints. It may write into the folder {@code $OUT}. */
  String output(String command) throws IOException, InterruptedException {
    File errors = scratch.resolve("errors").toFile();
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).redirectError(errors);
    builder.environment().put("OUT", scratch.resolve("out").toString());
    Process process = builder.start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed: " + Files.readString(errors.toPath()));
    }
    return text.strip();
  }

  private static double least(double[] values) {
    return Arrays.stream(values).min().orElseThrow();
  }

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
