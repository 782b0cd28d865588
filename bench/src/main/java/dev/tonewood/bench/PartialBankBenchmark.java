package dev.tonewood.bench;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.string.modal.Hop;
import dev.tonewood.string.modal.ModalString;
import dev.tonewood.string.modal.PartialBank;
import dev.tonewood.string.modal.StringMode;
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

/** A chord's 256 partials of three modes each, ringing freely, in ns a mode-sample. */
@State(Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(PartialBankBenchmark.MODES * PartialBankBenchmark.HOP_FRAMES)
@Fork(1)
@Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class PartialBankBenchmark {
  static final int MODES = 3 * 256;

  /** The long hop at this rate. */
  public static final int HOP_FRAMES = 1024;

  private static final double RATE_HZ = 48_000;

  private final ModalString string = new ModalString(MODES);
  private final Hop hop = Hop.at(RATE_HZ, false).lengthened();
  private final float[] sum = new float[2 * HOP_FRAMES];
  private final double[] wideBlock = new double[HOP_FRAMES];
  private final List<Section> sections = new ArrayList<>();
  private final double[] outputs = new double[2 * MODES];

  /** The modes are undamped, so that neither side runs into denormals. */
  @Setup
  public void strike() {
    List<StringMode> modes = new ArrayList<>();
    for (int i = 0; i < MODES; i++) {
      int partial = 1 + i / 3;
      Mode mode = Mode.of(32.7 * partial + 0.1 * (i % 3), 0);
      modes.add(StringMode.panned(mode, 0.5));
      sections.add(Section.allPole(mode, RATE_HZ));
    }
    Arrays.fill(outputs, 1);
    string.restring(new PartialBank(modes, RATE_HZ, MODES));
    for (int i = 0; i < MODES; i++) {
      string.excite(i, 1, 0, 0.5f, 0);
    }
  }

  /** In stereo, by inverse FFT. */
  @Benchmark
  public float[] spectral() {
    string.ring(hop, 1);
    hop.take(sum);
    return sum;
  }

  /** The same modes in mono as scalar biquads, with no input or zeros to slow them. */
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
