package dev.tonewood.string.modal;

import dev.tonewood.dsp.modal.Complex;

/**
 * Sums ringing strings over about 10 ms. Strings are added one after another, and then the sum is
 * taken. One thread may use the same hop for any number of sums.
 */
public abstract sealed class Hop permits SpectralHop, ExactHop {
  private static final double LONGEST_SECONDS = 0.012;
  private static final int FEWEST_FRAMES = 256;

  /** A bent partial is mute this near to half the sample rate, so that it cannot alias. */
  static final double HIGHEST_CYCLES_A_FRAME = 0.485;

  final int frames;
  final HopTransform transform;

  Hop(int frames) {
    this.frames = frames;
    transform = new HopTransform(frames);
  }

  /** The length of a hop: a power of two, and at least 256. */
  public static int framesAt(double sampleRateHz) {
    return Math.max(FEWEST_FRAMES, Integer.highestOneBit((int) (LONGEST_SECONDS * sampleRateHz)));
  }

  /** With {@code exact}, the slow reference that runs every mode sample by sample. */
  public static Hop at(double sampleRateHz, boolean exact) {
    int frames = framesAt(sampleRateHz);
    return exact ? new ExactHop(frames) : new SpectralHop(frames);
  }

  public int frames() {
    return frames;
  }

  /** What a mode's residue is multiplied by, given the logarithm of its step, to err the least. */
  abstract Complex correction(double nepers, double radians);

  /** Adds a string's next hop, and moves its modes on. See {@link ModalString#ring}. */
  abstract void add(ModalString string, double ratio);

  /** Writes the strings' sum, all of its mid and then all of its side, and begins a new sum. */
  public abstract void take(float[] sum);

  /** The same, but leaves the transform for later. */
  public abstract void take(HopSum sum);

  /** A sum for the thread that uses this hop. */
  public HopSum newSum() {
    return new HopSum(transform);
  }
}
