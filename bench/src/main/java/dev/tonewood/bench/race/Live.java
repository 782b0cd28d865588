package dev.tonewood.bench.race;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A live engine in a new JVM: what it takes to build, and how long its blocks take. */
final class Live {
  private static final int BUILDS = 3;

  private final Processes processes;
  private final List<String> jvms;

  Live(Path scratch, List<String> jvms) {
    this.jvms = jvms;
    processes = new Processes(scratch);
  }

  void run() throws IOException, InterruptedException {
    Table.start("Building a live engine", "Time", "Heap in use", "Under");
    build("Every built-in", "", "-Xmx96m");
    build("The piano", "piano", "-Xmx64m");
    build("One guitar", "nylon-guitar", "-Xmx32m");

    Table.start("88 keys pedalled, in blocks of 1.33 ms", "99.9% of blocks", "Longest");
    for (String options : jvms) {
      double[] millis = figures(options, LiveBlocks.class, "");
      Table.row(
          options.contains("UseAVX=2") ? "On AVX2" : "From the first note",
          Table.number(millis[0]) + " ms",
          Table.number(millis[1]) + " ms");
    }
  }

  private void build(String work, String instrument, String heap)
      throws IOException, InterruptedException {
    List<double[]> runs = new ArrayList<>();
    for (int i = 0; i < BUILDS; i++) {
      runs.add(figures(jvms.get(0) + " " + heap, LiveBuild.class, instrument));
    }
    runs.sort((one, other) -> Double.compare(one[0], other[0]));
    double[] median = runs.get(BUILDS / 2);
    Table.row(
        work, Table.number(median[0]) + " s", Table.number(median[1]) + " MB", "`" + heap + "`");
  }

  private double[] figures(String options, Class<?> program, String argument)
      throws IOException, InterruptedException {
    String command =
        "java %s -cp bench/target/benchmarks.jar %s %s"
            .formatted(options, program.getName(), argument);
    return Arrays.stream(processes.output(command).split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
