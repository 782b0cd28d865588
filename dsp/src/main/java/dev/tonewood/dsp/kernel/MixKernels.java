package dev.tonewood.dsp.kernel;

/** Chooses between the mixing kernel's twins. Only a live engine gains enough to warm it up. */
public final class MixKernels extends KernelSwitch<MixKernel> {
  private static final int FRAMES = 256;

  // C2 recompiles a loop that first runs exactly once, so each width of vector is among them.
  private static final int[] REHEARSED_FRAMES = {FRAMES, 173, 16, 8, 4, 1};

  /** The switch that every engine and bank uses. */
  public static final MixKernels SHARED = new MixKernels();

  private final float[][] signals = new float[4][FRAMES];
  private final double[][] states = MixKernel.newRows(FRAMES);

  private MixKernels() {
    super(new PlainMix(), 0);
  }

  @Override
  protected MixKernel newVectorTwin() {
    return new VectorMix();
  }

  @Override
  protected void rehearse(MixKernel kernel) {
    for (int frames : REHEARSED_FRAMES) {
      int from = FRAMES - frames;
      kernel.addPair(signals[0], 1, signals[1], 1, signals[2], from, FRAMES);
      kernel.addRamped(signals[0], 1, 1, signals[1], 1, 1, signals[2], signals[3], from, FRAMES);
      kernel.addStates(states, states[0], states[1], 0, signals[2], from, frames);
    }
  }
}
