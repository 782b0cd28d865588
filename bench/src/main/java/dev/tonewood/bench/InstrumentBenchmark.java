package dev.tonewood.bench;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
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
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * Whole instruments through a dry, live engine, in ns a string-sample or a voice-sample. As in the
 * peers' drivers, a chord is struck and rings for a second.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class InstrumentBenchmark {
  private static final int FRAMES = 188 * 256;
  private static final int STRINGS = 6;
  private static final int[] OPEN_KEYS = {40, 45, 50, 55, 59, 64};
  private static final int PIANO_KEYS = 64;
  private static final int LOWEST_PIANO_KEY = 33;
  private static final int VELOCITY = 90;

  /** Whether the Vector API may be used. Each value runs in a JVM of its own. */
  @Param({"true", "false"})
  public boolean vector;

  private final float[] left = new float[FRAMES];
  private final float[] right = new float[FRAMES];
  private Engine engine;

  /** Builds the engine that the benchmark's name asks for. */
  @Setup
  public void build(BenchmarkParams params) {
    System.setProperty("tonewood.vector", Boolean.toString(vector));
    boolean piano = params.getBenchmark().endsWith("piano");
    Instrument instrument = piano ? Instruments.piano() : Instruments.nylonGuitar();
    engine = Engine.builder().instrument(instrument).room(0).build();
    engine.controlChange(0, 64, piano ? 127 : 0);
  }

  /** Six open strings. */
  @Benchmark
  @OperationsPerInvocation(STRINGS * FRAMES)
  public float[] guitar() {
    for (int key : OPEN_KEYS) {
      engine.noteOff(0, key);
      engine.noteOn(0, key, VELOCITY);
    }
    engine.render(left, right, FRAMES);
    return left;
  }

  /** 64 pedalled keys, from A1 up. */
  @Benchmark
  @OperationsPerInvocation(PIANO_KEYS * FRAMES)
  public float[] piano() {
    for (int key = LOWEST_PIANO_KEY; key < LOWEST_PIANO_KEY + PIANO_KEYS; key++) {
      engine.noteOn(0, key, VELOCITY);
      engine.noteOff(0, key);
    }
    engine.render(left, right, FRAMES);
    return left;
  }
}
