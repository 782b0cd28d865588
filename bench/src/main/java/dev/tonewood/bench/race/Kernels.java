package dev.tonewood.bench.race;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One warm thread: our JMH benchmarks beside the compiled peers. */
final class Kernels {
  private static final TimeValue ITERATION = TimeValue.milliseconds(400);
  private static final int ITERATIONS = 5;

  private final Processes processes;
  private final Path scratch;
  private final List<String> jvms;

  Kernels(Path scratch, List<String> jvms) {
    this.scratch = scratch;
    this.jvms = jvms;
    processes = new Processes(scratch);
  }

  void run() throws IOException, InterruptedException, RunnerException {
    Table.start("One warm thread", "Tonewood", "Peer", "Times as fast", "On AVX2");
    String[] stk = processes.output("'" + scratch.resolve("stk") + "'").split("\\s+", -1);
    double guitar = Double.parseDouble(stk[1]);
    Table.race("Six guitar strings; STK `Guitar`", instrument("guitar", true), guitar, "ns");
    Table.race("The same without the Vector API", instrument("guitar", false), guitar, "ns");
    double twang = Double.parseDouble(stk[3]);
    Table.race("The loop alone; STK `Twang`", jmh("LoopBenchmark.vector"), twang, "ns");
    double faust = Double.parseDouble(processes.output("'" + scratch.resolve("faust") + "'"));
    Table.race("64 pedalled keys; Faust's piano", instrument("piano", false), faust, "ns");
    double biquads = jmh("PartialBankBenchmark.biquads")[0];
    double[] spectral = jmh("PartialBankBenchmark.spectral");
    Table.race("A stereo mode; a mono biquad", spectral, biquads, "ns");

    Table.start("The processor's limit", "Multiply-adds a ns", "On AVX2");
    double[] limit = jmh("MultiplyAddBenchmark");
    Table.row("Floats, in registers", Table.number(limit[0]), Table.number(Table.last(limit)));
  }

  private double[] instrument(String name, boolean vector) throws RunnerException {
    return jmh("InstrumentBenchmark." + name, Boolean.toString(vector));
  }

  private double[] jmh(String pattern, String... vector) throws RunnerException {
    double[] medians = new double[jvms.size()];
    for (int i = 0; i < medians.length; i++) {
      String[] jvm =
          Arrays.stream(jvms.get(i).split(" ")).filter(w -> !w.isEmpty()).toArray(String[]::new);
      ChainedOptionsBuilder options =
          new OptionsBuilder()
              .include(pattern)
              .jvmArgsAppend(jvm)
              .warmupIterations(ITERATIONS)
              .warmupTime(ITERATION)
              .measurementIterations(ITERATIONS)
              .measurementTime(ITERATION)
              .verbosity(VerboseMode.SILENT)
              .shouldFailOnError(true);
      Runner runner =
          new Runner((vector.length > 0 ? options.param("vector", vector) : options).build());
      medians[i] = runner.runSingle().getPrimaryResult().getStatistics().getPercentile(50);
    }
    return medians;
  }
}
