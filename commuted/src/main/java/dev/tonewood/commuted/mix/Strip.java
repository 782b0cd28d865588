package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.play.Keys;

/** One channel as the mixer sees it: its keys and pedals, and its gains into the buses. */
public interface Strip extends Keys {
  /** From 0, and unique in its mixer. A file with several ports has more than sixteen. */
  int number();

  /** Brings what changes with time up to a line of the block grid. It may be called twice. */
  void beginBlock(long frame);

  /** From -1 for dark to 1 for bright. */
  double brightness();

  double leftGain();

  double rightGain();

  /** What goes to the room, against a channel that has set nothing. */
  double roomGain();
}
