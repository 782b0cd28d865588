package dev.tonewood.studio.stream;

/** An engine with whatever plays it, on a lane's clock. One thread at a time may use it. */
interface LaneSource {
  /** The lane's frame that is rendered next. */
  long frame();

  /** Overwrites the start of both arrays with the next frames. */
  void render(float[] left, float[] right, int frames);

  /** Whether it is silent, and has nothing waiting to be played. */
  boolean atRest();

  /** Plays on unheard, with the arrays as scratch, until it has reached a frame. */
  default void skipTo(long frame, float[] left, float[] right) {
    while (frame() < frame) {
      render(left, right, (int) Math.min(left.length, frame - frame()));
    }
  }
}
