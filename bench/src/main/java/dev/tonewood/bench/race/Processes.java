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
  /** A command's median wall time and peak resident memory. */
  record Cost(double seconds, double megabytes) {}

  /** One command's processor time and memory, as multiples of another's. */
  record Ratios(double time, double memory) {}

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
        .mapToObj(i -> new Cost(median(seconds[i]), median(megabytes[i])))
        .toList();
  }

  /**
   * The second command's processor time and memory, as multiples of the first's. They run at once
   * on one core, so that even a moment's slowness falls on both alike.
   */
  Ratios onOneCore(int rounds, String first, String second)
      throws IOException, InterruptedException {
    double[] times = new double[rounds];
    double[] memories = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      output("rm -rf \"$OUT\" && mkdir -p \"$OUT/0\" \"$OUT/1\"");
      output(pinned(0, first) + " & " + pinned(1, second) + " && wait $!");
      times[round] = used(1).seconds / used(0).seconds;
      memories[round] = used(1).megabytes / used(0).megabytes;
    }
    return new Ratios(median(times), median(memories));
  }

  private static String pinned(int place, String command) {
    return "(OUT=$OUT/%d; taskset -c 0 /usr/bin/time -f '%%U %%S %%M' -o \"$OUT/used\" %s)"
        .formatted(place, command);
  }

  private Cost used(int place) throws IOException {
    String[] used = Files.readString(scratch.resolve("out/" + place + "/used")).split(" ", -1);
    double seconds = Double.parseDouble(used[0]) + Double.parseDouble(used[1]);
    return new Cost(seconds, Double.parseDouble(used[2]) / 1024);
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

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
