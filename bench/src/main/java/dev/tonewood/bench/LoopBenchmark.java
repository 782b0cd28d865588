package dev.tonewood.bench;

import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.Tuning;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.string.loop.Loop;
import dev.tonewood.string.loop.LoopFilter;
import dev.tonewood.string.loop.LoopWorkspace;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The waveguide loop alone, in ns a string-sample: the nylon guitar's six open strings, plucked and
 * left to ring for a second. {@code bench/peers/stk.cpp} does the same with STK's {@code Twang}.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(LoopBenchmark.STRINGS * LoopBenchmark.BLOCKS * Loop.MOST_FRAMES)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class LoopBenchmark {
  static final int STRINGS = 6;
  static final int BLOCKS = 188;
  static final double RATE_HZ = 48_000;

  private final LoopFilter[] filters = new LoopFilter[STRINGS];
  private final Loop[] loops = new Loop[STRINGS];
  private final float[] impulse = new float[Loop.MOST_FRAMES];
  private final float[] out = new float[Loop.MOST_FRAMES];

  /** Strings the guitar. */
  @Setup
  public void string() {
    design();
    LoopWorkspace.warmUp();
  }

  private void design() {
    InstrumentDesign guitar = Instruments.nylonGuitar().design();
    Voicing voicing = new Voicing(guitar, Tuning.equal(440), RATE_HZ);
    LoopWorkspace work = new LoopWorkspace(RATE_HZ, false);
    for (int s = 0; s < STRINGS; s++) {
      int key = guitar.strings().fretted().get(s).openKey();
      filters[s] = LoopFilter.of(voicing.string(key), RATE_HZ);
      loops[s] = new Loop(filters[s], RATE_HZ, work);
    }
    impulse[0] = 1;
  }

  /** The multiplications that one of these loops spends on a frame. */
  public static double meanTaps() {
    LoopBenchmark guitar = new LoopBenchmark();
    guitar.design();
    return Arrays.stream(guitar.filters).mapToInt(LoopFilter::tapCount).average().orElseThrow();
  }

  /** With the Vector API. */
  @Benchmark
  @Fork(value = 1, jvmArgs = "--add-modules=jdk.incubator.vector")
  public float[] vector() {
    return ring();
  }

  /** Without it. */
  @Benchmark
  @Fork(value = 1, jvmArgs = "-Dtonewood.vector=false")
  public float[] plain() {
    return ring();
  }

  private float[] ring() {
    for (int s = 0; s < STRINGS; s++) {
      loops[s].reset(filters[s], filters[s].periodFrames());
    }
    for (int block = 0; block < BLOCKS; block++) {
      for (Loop loop : loops) {
        loop.run(block == 0 ? impulse : null, out, 0, out.length);
      }
    }
    return out;
  }
}
