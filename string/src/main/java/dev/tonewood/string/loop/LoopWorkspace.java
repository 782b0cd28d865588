package dev.tonewood.string.loop;

/** Scratch memory for loops that run one after another on a thread. */
public final class LoopWorkspace {
  /** The longest stretch that a loop computes at once, with margins and a kernel's overrun. */
  static final int ROW_FRAMES = Loop.LONGEST_STRETCH + 8 * FirKernel.OVERRUN;

  final float[] faded = new float[Loop.MOST_FRAMES];
  final Interpolator interpolator = new Interpolator();

  private final float[] oneRow;
  private final float[] otherRow;
  private final float[][] spare;
  private final float[] lossGains = new float[Loss.MOST_TAPS];
  private final boolean reference;
  private FirKernel kernel = DirectFir.INSTANCE;

  /**
   * Makes room for any filter at this rate.
   *
   * @param reference whether to filter by the plain definition, slowly
   */
  public LoopWorkspace(double sampleRateHz, boolean reference) {
    int frames = ROW_FRAMES + 3 * (int) (LoopFilter.LONGEST_REACH_SECONDS * sampleRateHz);
    this.reference = reference;
    oneRow = new float[frames];
    otherRow = new float[frames];
    spare = new float[ShiftedFir.SPARE_ROWS][frames];
  }

  /** Returns once the fastest kernel is compiled, so that running never waits or allocates. */
  public static void warmUp() {
    FirKernels.SHARED.warmUp();
  }

  /** The same on another thread. Until it is done, loops run on the plain kernel. */
  public static void warmUpMeanwhile() {
    FirKernels.SHARED.warmUpMeanwhile();
  }

  void chooseKernel() {
    if (!reference) {
      FirKernels.SHARED.countUse();
      kernel = FirKernels.SHARED.current();
    }
  }

  /**
   * A stretch of a delay line after its loss, dispersion and any flesh, valid until the next call.
   *
   * @param fleshReach from {@link Damping#reach}
   * @param behind how far behind the head the stretch starts
   */
  float[] shape(
      LoopFilter filter,
      Damping damping,
      int fleshReach,
      float[] line,
      int head,
      int behind,
      int frames) {
    Taps stiffness = filter.stiffness();
    int margin = stiffness.ahead + fleshReach;
    int[] offsets = filter.loss().taps().offsets;
    float[] gains = damping.gains(filter.loss(), lossGains);
    float[] row = oneRow;
    run(offsets, gains, line, head - behind - margin, row, 0, frames + 2 * margin);
    if (stiffness.ahead > 0) {
      run(
          stiffness.offsets,
          stiffness.gains,
          row,
          stiffness.ahead,
          otherRow,
          0,
          frames + 2 * fleshReach);
      row = otherRow;
    }
    if (fleshReach > 0) {
      float[] last = row == oneRow ? otherRow : oneRow;
      damping.flesh(filter.periodFrames(), fleshReach, behind, row, last, frames, this);
      row = last;
    }
    return row;
  }

  void run(
      int[] offsets,
      float[] gains,
      float[] in,
      int inStart,
      float[] out,
      int outStart,
      int frames) {
    kernel.run(offsets, gains, in, inStart, out, outStart, frames, spare);
  }
}
