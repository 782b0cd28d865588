package dev.tonewood.commuted.render;

/** A stretch of stereo audio on its way from the engine to the output stage. */
final class Block {
  /** Long enough that handing it to another thread costs little, and short enough for the cache. */
  static final int CAPACITY = 16_384;

  final float[] left = new float[CAPACITY];
  final float[] right = new float[CAPACITY];
  int frames;
}
