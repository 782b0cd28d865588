package dev.tonewood.string.modal;

/**
 * A bank's answer to one table, worked out once. A string is linear, so every stroke only scales
 * and adds it, until a {@link ModalString} takes over.
 *
 * @param mid the sound while the table plays, and for a little over a hop after
 * @param stateFrame the frame, half a hop after the table's end, that the state belongs to
 * @param state for each seat, the mode's complex mid and side
 * @param amplitudes for each partial, the root of its modes' summed squares
 */
public record Attack(float[] mid, float[] side, int stateFrame, float[] state, float[] amplitudes) {
  /**
   * Whether a string should play the next hop from this position: the table has ended, or is bent
   * so far up that it would run out.
   */
  public boolean isOver(double position, double ratio, int hopFrames) {
    return position + hopFrames / 2.0 >= stateFrame || position + ratio * hopFrames > mid.length;
  }
}
