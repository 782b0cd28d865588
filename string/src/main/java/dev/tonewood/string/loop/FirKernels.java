package dev.tonewood.string.loop;

import dev.tonewood.dsp.kernel.KernelSwitch;

/** Chooses between the filter's plain and vector twins. */
final class FirKernels extends KernelSwitch<FirKernel> {
  /** Some ten minutes of a guitar. A shorter job ends before the vector twin could repay it. */
  private static final int USES_BEFORE_WARM_UP = 1_000_000;

  static final FirKernels SHARED = new FirKernels();

  private final Taps[] filters = new Taps[1 + Loss.MOST_TAPS / 2];
  private final float[] in = new float[LoopWorkspace.ROW_FRAMES];
  private final float[] out = new float[LoopWorkspace.ROW_FRAMES];
  private final float[][] spare = new float[ShiftedFir.SPARE_ROWS][LoopWorkspace.ROW_FRAMES];

  private FirKernels() {
    super(new ShiftedFir(), USES_BEFORE_WARM_UP);
    for (int pairs = 0; pairs < filters.length; pairs++) {
      filters[pairs] = Taps.spaced(1, new double[2 * pairs + 1]);
    }
  }

  @Override
  protected FirKernel newVectorTwin() {
    return new VectorFir();
  }

  @Override
  protected void rehearse(FirKernel kernel) {
    for (Taps taps : filters) {
      for (int frames = 2; frames <= Loop.LONGEST_STRETCH; frames *= 4) {
        kernel.run(taps.offsets, taps.gains, in, taps.behind, out, 0, frames, spare);
      }
    }
  }
}
