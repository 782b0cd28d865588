package dev.tonewood.bench.race;

import dev.tonewood.bench.LoopBenchmark;
import dev.tonewood.bench.PartialBankBenchmark;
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

/**
 * One warm thread: our JMH benchmarks beside the compiled peers. The two run seconds apart, and a
 * slow spell would fall on one alone, so each side counts its quickest stretch.
 */
final class Kernels {
  private static final TimeValue ITERATION = TimeValue.milliseconds(100);
  private static final int ITERATIONS = 40;

  /** What a partial of three modes takes in one hop: 24 to turn, 22 to place and 40 to spread. */
  private static final double PARTIAL_MULTIPLIES = 86;

  private final Scoreboard table;
  private final Processes processes;
  private final Path scratch;
  private final List<String> jvms;

  Kernels(Scoreboard table, Processes processes, Path scratch, List<String> jvms) {
    this.table = table;
    this.processes = processes;
    this.scratch = scratch;
    this.jvms = jvms;
  }

  void guitar() throws IOException, InterruptedException, RunnerException {
    String[] stk = peer("stk").split("\\s+", -1);
    double guitar = Double.parseDouble(stk[1]);
    race("Six guitar strings; STK `Guitar`", instrument("guitar", true), guitar);
    race("The same without the Vector API", instrument("guitar", false), guitar);
    race("The loop alone; STK `Twang`", jmh("LoopBenchmark.vector"), Double.parseDouble(stk[3]));
  }

  void piano() throws IOException, InterruptedException, RunnerException {
    double faust = Double.parseDouble(peer("faust"));
    race("64 pedalled keys; Faust's piano", instrument("piano", false), faust);
    double biquads = jmh("PartialBankBenchmark.biquads")[0];
    race("A stereo mode; a mono biquad", jmh("PartialBankBenchmark.spectral"), biquads);
  }

  void limit() throws RunnerException {
    double[] limit = jmh("MultiplyAddBenchmark");
    table.underRatios("Multiply-adds", "The kernel", "The processor", "Share");
    table.ratio(
        "Waveguide loop",
        rate(LoopBenchmark.meanTaps(), jmh("LoopBenchmark.vector")),
        limit,
        "a ns");
    double aModeSample = PARTIAL_MULTIPLIES / 3 / PartialBankBenchmark.HOP_FRAMES;
    table.ratio(
        "Modal partials", rate(aModeSample, jmh("PartialBankBenchmark.spectral")), limit, "a ns");
  }

  private static double[] rate(double operations, double[] nanos) {
    return Arrays.stream(nanos).map(time -> operations / time).toArray();
  }

  private void race(String work, double[] ourNanos, double peerNanos) {
    table.underRatios("One warm thread", "Tonewood", "Peer", "Times as fast");
    table.race(work, ourNanos, peerNanos, "ns");
  }

  private String peer(String name) throws IOException, InterruptedException {
    return processes.output("bench/peers/run " + name + " '" + scratch + "'");
  }

  private double[] instrument(String name, boolean vector) throws RunnerException {
    return jmh("InstrumentBenchmark." + name, Boolean.toString(vector));
  }

  private double[] jmh(String pattern, String... vector) throws RunnerException {
    double[] least = new double[jvms.size()];
    for (int i = 0; i < least.length; i++) {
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
      least[i] = runner.runSingle().getPrimaryResult().getStatistics().getMin();
    }
    return least;
  }
}
