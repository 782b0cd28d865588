package dev.tonewood.string.modal;

/**
 * What a string is played with, apart from the pulse.
 *
 * @param mid the body's residual, equalised; keys that share one should share the array
 * @param side as long as {@code mid}, or empty
 * @param pulseFrames the length of the longest pulse that will be asked for
 * @param directMid the gain with which the residual itself is heard
 * @param directSide the gain with which its mid is heard at the side
 */
public record StringInput(
    double[] mid, double[] side, int pulseFrames, double directMid, double directSide) {
  /** The length of every table that the pulses make. */
  int tableFrames() {
    return mid.length + pulseFrames - 1;
  }
}
