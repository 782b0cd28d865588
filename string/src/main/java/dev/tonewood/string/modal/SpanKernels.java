package dev.tonewood.string.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.kernel.KernelSwitch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses between the span kernel's twins. */
final class SpanKernels extends KernelSwitch<SpanKernel> {
  /** About a second of work for the plain twin. */
  private static final int SPANS_BEFORE_WARM_UP = 1_500_000;

  private static final int REHEARSED_PARTIALS = 24;

  static final SpanKernels SWITCH = new SpanKernels();

  private @Nullable Rehearsal rehearsal;

  private SpanKernels() {
    super(new PlainSpanKernel(), SPANS_BEFORE_WARM_UP);
  }

  @Override
  protected SpanKernel newVectorTwin() {
    return new VectorSpanKernel();
  }

  @Override
  protected void rehearse(SpanKernel kernel) {
    if (rehearsal == null) {
      rehearsal = new Rehearsal();
    }
    for (PartialBank bank : rehearsal.banks) {
      for (int count = 0; count <= REHEARSED_PARTIALS; count += 1 + count) {
        kernel.sum(rehearsal.spans, bank, rehearsal.ringing, count, rehearsal.output, 0);
      }
    }
  }

  private static final class Rehearsal {
    final Spans spans = new Spans();
    final int[] ringing = new int[REHEARSED_PARTIALS];
    final float[] output = new float[PartialBank.BLOCK_FRAMES];

    /** One for each length of span. */
    final PartialBank[] banks = {bank(0), bank(0), bank(8), bank(100)};

    private static PartialBank bank(double bandwidthHz) {
      List<Partial> one = List.of(Partial.of(Mode.of(440, bandwidthHz)));
      return new PartialBank(one, List.of(), new double[] {1}, 48_000);
    }
  }
}
