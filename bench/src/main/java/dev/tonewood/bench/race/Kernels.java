package dev.tonewood.bench.race;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One warm thread: our JMH benchmarks beside the compiled peers, and live blocks. */
final class Kernels {
  private final Processes processes;
  private final Path scratch;
  private final String[] jvmOptions;

  Kernels(Path scratch, String[] jvmOptions) {
    this.scratch = scratch;
    this.jvmOptions = jvmOptions;
    processes = new Processes(scratch);
  }

  void run() throws IOException, InterruptedException, RunnerException {
    Table.start("One warm thread", "Tonewood", "Peer", "Times as fast");
    String[] stk = processes.output("'" + scratch.resolve("stk") + "'").split("\\s+", -1);
    race(
        "Six guitar strings",
        "InstrumentBenchmark.guitar",
        "STK Guitar",
        Double.parseDouble(stk[1]));
    race("The loop alone", "LoopBenchmark.(vector|plain)", "STK Twang", Double.parseDouble(stk[3]));
    double faust = Double.parseDouble(processes.output("'" + scratch.resolve("faust") + "'"));
    race("64 pedalled piano keys", "InstrumentBenchmark.piano", "Faust's piano", faust);
    double biquads = score(jmh("PartialBankBenchmark.biquads").get(0));
    race("The partial bank", "PartialBankBenchmark.(vector|plain)", "Scalar biquads", biquads);

    Table.start("The processor's limit", "Multiply-adds a ns");
    Table.row("Floats, in registers", Table.number(score(jmh("MultiplyAddBenchmark").get(0))));

    Table.start("Live, 88 keys, blocks of 1.33 ms", "99.9% of blocks", "Longest");
    for (String path : List.of("--add-modules=jdk.incubator.vector", "-Dtonewood.vector=false")) {
      String java = "java " + path + " " + String.join(" ", jvmOptions);
      String[] millis =
          processes
              .output(java + " -cp bench/target/benchmarks.jar " + LiveBlocks.class.getName())
              .split(" ", -1);
      Table.row(
          path.contains("false") ? "Without the Vector API" : "With the Vector API",
          Table.number(Double.parseDouble(millis[0])) + " ms",
          Table.number(Double.parseDouble(millis[1])) + " ms");
    }
  }

  private void race(String work, String pattern, String peer, double peerNanos)
      throws RunnerException {
    double vectorNanos = 0;
    double plainNanos = 0;
    for (RunResult result : jmh(pattern)) {
      if (result.getParams().getBenchmark().endsWith("plain")
          || "false".equals(result.getParams().getParam("vector"))) {
        plainNanos = score(result);
      } else {
        vectorNanos = score(result);
      }
    }
    Table.race(work, vectorNanos, peer, peerNanos, "ns");
    Table.race("... without the Vector API", plainNanos, "With it", vectorNanos, "ns");
  }

  private List<RunResult> jmh(String pattern) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options.include(pattern).jvmArgsAppend(jvmOptions).verbosity(VerboseMode.SILENT);
    return List.copyOf(new Runner(options.shouldFailOnError(true).build()).run());
  }

  private static double score(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }
}
