package dev.tonewood.commuted.mix;

/** A smooth fall to silence, which may be hurried once it has begun. */
final class Fade {
  private float left = 1;
  private float fallAFrame;

  void start(double frames) {
    fallAFrame = Math.max(fallAFrame, (float) (1 / frames));
  }

  boolean isActive() {
    return fallAFrame > 0;
  }

  boolean isDone() {
    return left == 0;
  }

  void cancel() {
    left = 1;
    fallAFrame = 0;
  }

  void writeGains(float[] gains, int from, int to) {
    for (int n = from; n < to; n++) {
      left = Math.max(0, left - fallAFrame);
      gains[n] = left * left * (3 - 2 * left);
    }
  }
}
