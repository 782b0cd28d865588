package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.string.modal.HopSum;
import org.jspecify.annotations.Nullable;

/** All that a part's strings hand to its {@link Radiator} for one block. Nothing comes back. */
final class PartBlock {
  final float[] mid = new float[Performer.BLOCK_FRAMES];
  final float[] side = new float[Performer.BLOCK_FRAMES];

  /** What drives the resonators, where that is a second string. */
  final float[] secondMid = new float[Performer.BLOCK_FRAMES];

  /** From {@link #fadeFrame} on, each frame's gain. */
  final float[] fadeGains = new float[Performer.BLOCK_FRAMES];

  @Nullable Radiator radiator;

  /** Modal strings whose hop begins with this block. They are not in its mid and side. */
  @Nullable HopSum hop;

  /** The first frame that holds anything. */
  int firstFrame;

  int fadeFrame;

  /** Whether the part was at rest before {@link #firstFrame}. */
  boolean woke;

  /** Whether the strings had stopped before this block. */
  boolean ringingOut;

  double bodySize;
  double bodyRing;
  double brightness;
  double leftGain;
  double rightGain;
  double roomGain;
}
