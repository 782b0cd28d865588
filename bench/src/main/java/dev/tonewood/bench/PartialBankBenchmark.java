package dev.tonewood.bench;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.string.modal.Attack;
import dev.tonewood.string.modal.ModalString;
import dev.tonewood.string.modal.Onset;
import dev.tonewood.string.modal.Partial;
import dev.tonewood.string.modal.PartialBank;
import dev.tonewood.string.modal.Spans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A bass string's 64 partials of two modes each, ringing freely, in ns a mode-sample. */
@State(Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(2 * PartialBankBenchmark.PARTIALS * PartialBank.BLOCK_FRAMES)
@Fork(value = 1, jvmArgs = "-Dtonewood.vector=false")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class PartialBankBenchmark {
  static final int PARTIALS = 64;
  private static final double RATE_HZ = 48_000;

  private final ModalString string = new ModalString();
  private final Spans spans = new Spans();
  private final float[] block = new float[PartialBank.BLOCK_FRAMES];
  private final double[] wideBlock = new double[PartialBank.BLOCK_FRAMES];
  private final List<Section> sections = new ArrayList<>();
  private final double[] outputs = new double[4 * PARTIALS];

  /** The modes are undamped, so that neither side runs into denormals. */
  @Setup
  public void strike() {
    List<Partial> partials = new ArrayList<>();
    for (int k = 1; k <= PARTIALS; k++) {
      Partial partial = new Partial(Mode.of(65.4 * k, 0), Mode.of(65.41 * k, 0));
      partials.add(partial);
      sections.add(Section.allPole(partial.first(), RATE_HZ));
      sections.add(Section.allPole(partial.second(), RATE_HZ));
    }
    double[] weights = new double[PARTIALS];
    Arrays.fill(weights, 1);
    Arrays.fill(outputs, 1);
    PartialBank bank = new PartialBank(partials, List.of(), weights, RATE_HZ);
    Attack attack = new Onset(bank, new double[] {1}, 1, 0).attack(new double[] {1}, 0);
    string.restring(bank);
    string.add(attack, 1, attack, 0, 0);
    Spans.warmUp();
  }

  /** With the Vector API. */
  @Benchmark
  @Fork(value = 1, jvmArgs = "--add-modules=jdk.incubator.vector")
  public float[] vector() {
    return plain();
  }

  /** Without it. */
  @Benchmark
  public float[] plain() {
    string.ring(spans, block);
    return block;
  }

  /** The same modes as scalar biquads, with no input or zeros to slow them. */
  @Benchmark
  public double[] biquads() {
    Arrays.fill(wideBlock, 0);
    for (int mode = 0; mode < sections.size(); mode++) {
      double a1 = sections.get(mode).a1();
      double a2 = sections.get(mode).a2();
      double last = outputs[2 * mode];
      double before = outputs[2 * mode + 1];
      for (int n = 0; n < wideBlock.length; n++) {
        double next = -a2 * before - a1 * last;
        wideBlock[n] += next;
        before = last;
        last = next;
      }
      outputs[2 * mode] = last;
      outputs[2 * mode + 1] = before;
    }
    return wideBlock;
  }
}
