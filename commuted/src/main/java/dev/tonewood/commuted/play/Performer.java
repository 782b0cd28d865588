package dev.tonewood.commuted.play;

import dev.tonewood.string.modal.HopSum;
import org.jspecify.annotations.Nullable;

/**
 * Plays one instrument's strings for one channel. No method allocates or locks, and the sound does
 * not depend on how a block is divided into calls of {@link #render}.
 */
public interface Performer {
  /** Frames between calls of {@link #beginBlock}. */
  int BLOCK_FRAMES = 256;

  /** Starts a note at the next frame rendered. A note ends when its damping rises. */
  void strike(NoteOn note);

  /**
   * Is called when the sustain pedal has moved or a key has come up, even at rest, so that the
   * action itself can make a sound. If {@link #isSounding} is then true, rendering goes on from the
   * next frame.
   */
  default void followPedal() {}

  /**
   * Follows dampers and bends, and retires what can no longer be heard. It is called on the block
   * grid, for as long as the performer is sounding.
   *
   * @param audibleAmplitude the amplitude under which a sinusoid may be dropped
   */
  void beginBlock(float audibleAmplitude);

  /**
   * If {@link #beginBlock} has just begun a hop of modal strings, gives it up, and {@link #render}
   * then leaves it out. So the caller can have another thread transform it. It is valid for this
   * block.
   */
  default @Nullable HopSum takeHop() {
    return null;
  }

  /** Adds frames {@code from} to {@code to} of this block, as they reach the bridge. */
  void render(float[] mid, float[] side, int from, int to);

  /** Whether a fingerboard's string, counted from the lowest, is open and not being played. */
  default boolean isFree(int string) {
    return true;
  }

  /** Whether any string still moves. */
  boolean isSounding();

  /** Stops every string at once. The caller has already faded the channel out. */
  void silence();
}
