package dev.tonewood.string.modal;

/**
 * Sums ringing strings over a short hop, of about 10 ms, or a long one of twice that. Strings are
 * added one after another, and then the sum is taken. One thread may use the same hop for any
 * number of sums, and a string may take hops of both lengths.
 */
public abstract sealed class Hop permits SpectralHop, ExactHop {
  private static final double LONGEST_SHORT_SECONDS = 0.012;
  private static final int FEWEST_FRAMES = 256;

  /** A bent partial is mute this near to half the sample rate, so that it cannot alias. */
  static final double HIGHEST_CYCLES_A_FRAME = 0.485;

  /** Its length in short hops: 1 or 2. */
  final int shortHops;

  final int frames;
  final HopTransform transform;

  Hop(HopTransform transform, int shortHops) {
    this.transform = transform;
    this.shortHops = shortHops;
    frames = shortHops * transform.shortFrames();
  }

  /** The length of a short hop: a power of two, and at least 256. */
  public static int shortFramesAt(double sampleRateHz) {
    int most = (int) (LONGEST_SHORT_SECONDS * sampleRateHz);
    return Math.max(FEWEST_FRAMES, Integer.highestOneBit(most));
  }

  public static int longFramesAt(double sampleRateHz) {
    return 2 * shortFramesAt(sampleRateHz);
  }

  /** A short hop; with {@code exact}, the slow reference that runs every mode sample by sample. */
  public static Hop at(double sampleRateHz, boolean exact) {
    HopTransform transform = new HopTransform(shortFramesAt(sampleRateHz));
    return exact ? new ExactHop(transform, 1) : new SpectralHop(transform, 1);
  }

  /** A long hop of the same kind, for the same thread. */
  public abstract Hop lengthened();

  public int frames() {
    return frames;
  }

  /**
   * The real part of what a mode is multiplied by, to err the least in hops like this one.
   *
   * @param nepers with {@code radians}, the logarithm of the mode's step in a short hop
   */
  abstract float correctionRe(float nepers, float radians);

  /** The imaginary part of the same. */
  abstract float correctionIm(float nepers, float radians);

  /** Adds a string's next hop, and moves its modes on. See {@link ModalString#ring}. */
  abstract void add(ModalString string, double ratio);

  /** Writes the strings' sum, all of its mid and then all of its side, and begins a new sum. */
  public abstract void take(float[] sum);

  /** The same, but leaves the transform for later. */
  public abstract void take(HopSum sum);

  /** A sum of either length, for the thread that uses this hop. */
  public HopSum newSum() {
    return new HopSum(transform);
  }
}
