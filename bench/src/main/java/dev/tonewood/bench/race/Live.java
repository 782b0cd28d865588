package dev.tonewood.bench.race;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A live engine in a new JVM: what it takes to build, and how long its blocks take. */
final class Live {
  private static final int RUNS = 3;

  private final Scoreboard table;
  private final Processes processes;
  private final List<String> jvms;

  Live(Scoreboard table, Processes processes, List<String> jvms) {
    this.table = table;
    this.processes = processes;
    this.jvms = jvms;
  }

  void build() throws IOException, InterruptedException {
    table.under("Building a live engine", "Ready to play", "All ready", "Heap in use", "Under");
    build("Every built-in", "", "-Xmx96m");
    build("The piano", "piano", "-Xmx48m");
    build("One guitar", "nylon-guitar", "-Xmx32m");
  }

  private void build(String work, String instrument, String heap)
      throws IOException, InterruptedException {
    double[] median = median(jvms.get(0) + " " + heap, LiveBuild.class, instrument);
    table.row(
        work,
        Scoreboard.of(median[0], "s"),
        Scoreboard.of(median[1], "s"),
        Scoreboard.of(median[2], "MB"),
        "`" + heap + "`");
  }

  void blocks() throws IOException, InterruptedException {
    table.under("88 keys pedalled, in blocks of 1.33 ms", "99.9% of blocks", "Longest");
    for (String options : jvms) {
      double[] millis = median(options, LiveBlocks.class, "");
      String work = options.contains("UseAVX=2") ? "On AVX2" : "From the first note";
      table.row(work, Scoreboard.of(millis[0], "ms"), Scoreboard.of(millis[1], "ms"));
    }
  }

  void firstTransform() throws IOException, InterruptedException {
    table.under("In a new JVM", "Time");
    double millis = median(jvms.get(0), FirstTransform.class, "")[0];
    table.row("Loading JTransforms, a plan and one transform", Scoreboard.of(millis, "ms"));
  }

  /** The figures of the run whose first is the median. */
  private double[] median(String options, Class<?> program, String argument)
      throws IOException, InterruptedException {
    List<double[]> runs = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      runs.add(figures(options, program, argument));
    }
    runs.sort((one, other) -> Double.compare(one[0], other[0]));
    return runs.get(RUNS / 2);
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
