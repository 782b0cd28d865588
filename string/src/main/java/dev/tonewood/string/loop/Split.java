package dev.tonewood.string.loop;

/**
 * Moves each overtone a little off its place, by a distance that is irregular from one to the next.
 * A string's two polarisations meet different bridges, so each partial beats at a rate of its own.
 * Two loops that were merely out of tune would sweep like a flanger.
 *
 * <p>Two pairs of opposite taps give the phase {@code depth (sin(far w) - balance sin(near w))},
 * and the balance leaves the first partial where it is.
 */
record Split(int far, int near, double depth, double balance) {
  static final Split NONE = new Split(0, 0, 0, 0);

  // The taps' distances, as shares of the period. Nearer ones would hardly move the second
  // partial, and further ones would shorten the loop's stretch.
  private static final double LEAST_FAR = 0.22;
  private static final double MOST_FAR = 0.3;
  private static final double NEAR_OF_FAR = 0.42;

  /** The taps raise the gain, which may take up this share of the loop's least loss. */
  private static final double LOSS_SHARE = 0.5;

  /** A beat slower than this is not heard before the note ends. */
  private static final double LEAST_RADIANS_A_NEPER = 0.1;

  /**
   * The split that a loop has room and loss for.
   *
   * @param shareOfPitch the overtones' RMS distance from their places, over the first partial's Hz
   * @param pattern from 0 to 1, to choose which overtones move most
   * @param leastNepers the least that any partial loses in a trip
   */
  static Split of(
      double periodFrames, double shareOfPitch, double pattern, double leastNepers, int room) {
    double wanted = periodFrames * (LEAST_FAR + pattern * (MOST_FAR - LEAST_FAR));
    int far = (int) Math.min(room, Math.round(wanted));
    int near = (int) Math.round(NEAR_OF_FAR * far);
    double rmsRadians = 2 * Math.PI * shareOfPitch;
    if (near < 1 || rmsRadians < LEAST_RADIANS_A_NEPER * leastNepers) {
      return NONE;
    }
    double first = 2 * Math.PI / periodFrames;
    double balance = Math.sin(far * first) / Math.sin(near * first);
    double depth = rmsRadians / Math.sqrt((1 + balance * balance) / 2);
    double deepest = Math.sqrt(LOSS_SHARE * -Math.expm1(-2 * leastNepers)) / (1 + balance);
    return new Split(far, near, Math.min(depth, deepest), balance);
  }

  /** The imaginary part that it adds to a filter's response. */
  double radiansAt(double radiansAFrame) {
    return depth == 0
        ? 0
        : depth * (Math.sin(far * radiansAFrame) - balance * Math.sin(near * radiansAFrame));
  }

  /** The loss that a filter needs at every frequency, if this is not to lift its gain over one. */
  double leastLoss() {
    double most = depth * (1 + balance);
    // The half covers the cross term with taps that look back a period.
    return 1.5 * (1 - Math.sqrt(1 - most * most));
  }

  Taps addedTo(Taps taps) {
    double nearGain = balance * depth / 2;
    return depth == 0
        ? taps
        : taps.withPair(far, depth / 2, -far, -depth / 2)
            .withPair(near, -nearGain, -near, nearGain);
  }
}
