package dev.tonewood.bench;

import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The processor's limit: float multiply-adds a nanosecond, in registers, on its widest vectors. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class MultiplyAddBenchmark {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int CHAINS = 10;
  private static final int OPERATIONS = CHAINS << 13;

  private final float[] starts = new float[CHAINS + SPECIES.length()];

  /** Enough independent chains to hide each one's latency. */
  @Benchmark
  @OperationsPerInvocation(OPERATIONS)
  public float fused() {
    FloatVector half = FloatVector.broadcast(SPECIES, 0.5f);
    FloatVector a = start(0), b = start(1), c = start(2), d = start(3), e = start(4);
    FloatVector f = start(5), g = start(6), h = start(7), i = start(8), j = start(9);
    for (int done = 0; done < OPERATIONS; done += CHAINS * SPECIES.length()) {
      a = half.fma(half, a);
      b = half.fma(half, b);
      c = half.fma(half, c);
      d = half.fma(half, d);
      e = half.fma(half, e);
      f = half.fma(half, f);
      g = half.fma(half, g);
      h = half.fma(half, h);
      i = half.fma(half, i);
      j = half.fma(half, j);
    }
    return a.add(b)
        .add(c)
        .add(d)
        .add(e)
        .add(f)
        .add(g)
        .add(h)
        .add(i)
        .add(j)
        .reduceLanes(VectorOperators.ADD);
  }

  private FloatVector start(int chain) {
    return FloatVector.fromArray(SPECIES, starts, chain);
  }
}
