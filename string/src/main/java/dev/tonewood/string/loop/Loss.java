package dev.tonewood.string.loop;

/**
 * A loop's loss filter. Its taps are the centre, then the pairs that damp, then any {@link Split}.
 *
 * @param damping how many taps damp, with the centre
 */
record Loss(Taps taps, int damping) {
  /** With the centre and a split. */
  static final int MOST_TAPS = 1 + 2 * LossFit.MOST_PAIRS + 4;

  /** Beyond these, a tap would start to turn the treble over in place of damping it. */
  private static final float LARGEST_TAP = 0.1f;

  private static final float LARGEST_SUM = 0.6f;

  static Loss flat(double gain) {
    return new Loss(Taps.gain(gain), 1);
  }

  /**
   * Writes the gains that make every partial lose {@code factor} times as much. Under 1 they are a
   * mean of this filter and a wire. Above it their sizes still sum to less than one, so the loop
   * stays stable either way.
   */
  void scale(float factor, float[] into) {
    float[] gains = taps.gains;
    float sum = 0;
    float scaledSum = 0;
    for (int t = 1; t < damping; t++) {
      float size = Math.abs(gains[t]);
      float scaled = Math.min(factor * size, Math.max(size, LARGEST_TAP));
      into[t] = Math.copySign(scaled, gains[t]);
      sum += size;
      scaledSum += scaled;
    }
    float kept = gains[0] + sum;
    float scaledKept = factor < 1 ? 1 - factor * (1 - kept) : (float) Math.pow(kept, factor);
    float most = Math.min(scaledKept, Math.max(sum, LARGEST_SUM * scaledKept));
    float limit = scaledSum > most ? most / scaledSum : 1;
    into[0] = scaledKept - limit * scaledSum;
    for (int t = 1; t < gains.length; t++) {
      into[t] = t < damping ? limit * into[t] : Math.min(1, factor) * gains[t];
    }
  }
}
