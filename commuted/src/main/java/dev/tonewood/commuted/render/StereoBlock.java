package dev.tonewood.commuted.render;

import dev.tonewood.commuted.mix.Reel;
import org.jspecify.annotations.Nullable;

/** A stretch of stereo audio on its way from the engine to the output stage. */
final class StereoBlock {
  /** Long enough that handing it to another thread costs little, and short enough for the cache. */
  static final int CAPACITY = 8192;

  final float[] left = new float[CAPACITY];
  final float[] right = new float[CAPACITY];
  int frames;

  /** The frame of the latest note-on up to its end, or -1. */
  long latestNoteFrame;

  /** Holds its strings until they go through the bodies, if another thread may do that. */
  final @Nullable Reel reel;

  StereoBlock(@Nullable Reel reel) {
    this.reel = reel;
  }
}
