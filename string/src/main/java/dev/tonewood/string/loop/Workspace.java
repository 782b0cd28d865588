package dev.tonewood.string.loop;

/** Scratch memory for loops that run one after another on a thread. */
public final class Workspace {
  /** The longest stretch that a loop computes at once, with margins and a kernel's overrun. */
  static final int ROW_FRAMES = Loop.LONGEST_STRETCH + 2 * FirKernel.OVERRUN;

  final float[] shaped;
  final float[] faded = new float[Loop.MOST_FRAMES];
  final Interpolator interpolator = new Interpolator();

  private final float[] damped;
  private final float[][] spare;
  private final boolean reference;
  private FirKernel kernel = DirectFir.INSTANCE;

  /**
   * Makes room for any filter at this rate.
   *
   * @param reference whether to filter by the plain definition, slowly
   */
  public Workspace(double sampleRateHz, boolean reference) {
    int frames = ROW_FRAMES + 2 * (int) (LoopFilter.LONGEST_REACH_SECONDS * sampleRateHz);
    this.reference = reference;
    shaped = new float[ROW_FRAMES];
    damped = new float[frames];
    spare = new float[ShiftedFir.SPARE_ROWS][frames];
  }

  /** Returns once the fastest kernel is compiled, so that running never waits or allocates. */
  public static void warmUp() {
    FirKernels.SHARED.warmUp();
  }

  void chooseKernel() {
    if (!reference) {
      FirKernels.SHARED.countUse();
      kernel = FirKernels.SHARED.current();
    }
  }

  /** Fills {@link #shaped} with a stretch of a delay line, after its loss and dispersion. */
  void shape(LoopFilter filter, float[] line, int start, int frames) {
    int margin = filter.stiffness().ahead();
    if (margin == 0) {
      run(filter.loss(), line, start, shaped, 0, frames);
    } else {
      run(filter.loss(), line, start - margin, damped, 0, frames + 2 * margin);
      run(filter.stiffness(), damped, margin, shaped, 0, frames);
    }
  }

  void run(Taps taps, float[] in, int inStart, float[] out, int outStart, int frames) {
    kernel.run(taps, in, inStart, out, outStart, frames, spare);
  }
}
