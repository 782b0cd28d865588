package dev.tonewood.bench;

import dev.tonewood.commuted.output.OutputStage;
import dev.tonewood.dsp.audio.SampleFormat;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The limiter, the dither and the conversion to bytes, in nanoseconds a stereo frame. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class OutputStageBenchmark {
  private static final int FRAMES = 16_384;

  @Param({"S16", "S24", "F32"})
  public SampleFormat format = SampleFormat.S16;

  private final float[] left = new float[FRAMES];
  private final float[] right = new float[FRAMES];
  private OutputStage stage = new OutputStage(format, 48_000, 1, 0);
  private byte[] bytes = {};

  /** Noise at about the level of music. */
  @Setup
  public void prepare() {
    SplittableRandom random = new SplittableRandom(1);
    for (int n = 0; n < FRAMES; n++) {
      left[n] = (float) (0.1 * random.nextGaussian());
      right[n] = (float) (0.1 * random.nextGaussian());
    }
    stage = new OutputStage(format, 48_000, 1, 0);
    bytes = stage.newBuffer(FRAMES);
  }

  /** One block. */
  @Benchmark
  @OperationsPerInvocation(FRAMES)
  public int encode() {
    return stage.encode(left, right, FRAMES, bytes);
  }
}
