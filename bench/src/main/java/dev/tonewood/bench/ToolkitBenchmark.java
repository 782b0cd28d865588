package dev.tonewood.bench;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.bank.DelayLoopBank;
import dev.tonewood.dsp.bank.ModalBank;
import dev.tonewood.dsp.bank.ModalFilter;
import dev.tonewood.dsp.modal.DelayLoop;
import dev.tonewood.dsp.modal.ModalForm;
import dev.tonewood.dsp.modal.StateSpace;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One row of harmonics, computed four ways, in ns a frame: by a dense state matrix, by its modal
 * form, by a biquad for each mode, and by one delay loop.
 */
@State(Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ToolkitBenchmark.FRAMES)
@Fork(1)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class ToolkitBenchmark {
  static final int FRAMES = 1024;
  private static final double RATE_HZ = 48_000;

  /** The number of states: two for each mode. */
  @Param({"16", "32", "64", "128", "256"})
  public int states;

  private final float[] in = new float[FRAMES];
  private final float[] out = new float[FRAMES];
  private final double[][] wideIn = new double[1][FRAMES];
  private final double[][] wideOut = new double[1][FRAMES];
  private StateSpace matrices;
  private ModalFilter modalForm;
  private ModalBank biquads;
  private DelayLoopBank loop;

  /** Builds all four from the same modes. The dense update takes no notice of its zeros. */
  @Setup
  public void build() {
    List<Mode> row =
        IntStream.rangeClosed(1, states / 2)
            .mapToObj(k -> Mode.of(110 * k, 1 + 0.001 * k * k))
            .toList();
    double[][] shapes = new double[row.size()][];
    Arrays.fill(shapes, new double[] {1});
    ModalForm form = ModalForm.of(row, shapes, shapes, RATE_HZ);
    matrices = form.toStateSpace();
    modalForm = new ModalFilter(form);
    biquads = new ModalBank(row, RATE_HZ);
    loop = new DelayLoopBank(List.of(DelayLoop.fit(row, RATE_HZ)));
    in[0] = 1;
    wideIn[0][0] = 1;
  }

  /** N squared multiplications a frame. */
  @Benchmark
  public double[][] dense() {
    return matrices.filter(wideIn);
  }

  /** The same system, diagonalised. */
  @Benchmark
  public double[][] modal() {
    modalForm.process(wideIn, wideOut, 0, FRAMES);
    return wideOut;
  }

  /** The bank that a body's resonators run on. */
  @Benchmark
  public float[] biquads() {
    biquads.process(in, out, 0, FRAMES);
    return out;
  }

  /** One loop in place of the whole row. */
  @Benchmark
  public float[] delayLoop() {
    loop.process(in, out, 0, FRAMES);
    return out;
  }
}
