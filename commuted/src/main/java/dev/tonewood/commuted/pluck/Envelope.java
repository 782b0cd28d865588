package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Performer;

/**
 * The gain that dampers and fingers put on a voice, as a straight line across each block. Damping a
 * loop's output is the same as damping all of its partials alike, and it cannot click.
 */
final class Envelope {
  /** How long a finger takes to stop a string. */
  private static final double STOP_SECONDS = 0.02;

  private final float stopStep;
  private float gain;
  private float next;
  private float surplus;
  private float leftToStop;
  private boolean stopping;

  Envelope(double sampleRateHz) {
    stopStep = (float) (Performer.BLOCK_FRAMES / (STOP_SECONDS * sampleRateHz));
  }

  /** Goes to full gain at once. From the next block it sheds any surplus, a ratio of at least 1. */
  void open(float newSurplus) {
    gain = 1;
    next = 1;
    surplus = newSurplus;
    leftToStop = 1;
    stopping = false;
  }

  /** Fades to nothing, from the next block. */
  void stop() {
    stopping = true;
  }

  boolean isStopping() {
    return stopping;
  }

  void beginBlock(double damperNepersAFrame) {
    gain = next;
    if (damperNepersAFrame > 0) {
      next *= (float) Math.exp(-damperNepersAFrame * Performer.BLOCK_FRAMES);
    }
    if (surplus > 1) {
      float shed = Math.min(surplus, 1 + stopStep / 2);
      surplus /= shed;
      next /= shed;
    }
    if (stopping && leftToStop > 0) {
      float left = Math.max(0, leftToStop - stopStep);
      next *= left / leftToStop;
      leftToStop = left;
    }
  }

  /** The gain at a frame of this block. */
  float at(int frame) {
    return gain + (next - gain) * frame / Performer.BLOCK_FRAMES;
  }
}
