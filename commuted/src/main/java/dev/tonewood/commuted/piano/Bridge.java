package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Ramp;
import dev.tonewood.dsp.signal.Blocks;

/** One block of the sum of a performer's strings. */
final class Bridge {
  private final float[] mid = new float[Performer.BLOCK_FRAMES];
  private final float[] side = new float[Performer.BLOCK_FRAMES];
  private boolean moving;

  boolean isMoving() {
    return moving;
  }

  void clear() {
    Blocks.clear(mid, 0, mid.length);
    Blocks.clear(side, 0, side.length);
    moving = false;
  }

  void add(float[] wave, float sideGain) {
    moving = true;
    float[] midSum = mid;
    float[] sideSum = side;
    for (int n = 0; n < wave.length; n++) {
      midSum[n] += wave[n];
      sideSum[n] += sideGain * wave[n];
    }
  }

  void addTo(float[] midOut, float[] sideOut, int from, int to) {
    Ramp.add(mid, 1, 1, midOut, from, to);
    Ramp.add(side, 1, 1, sideOut, from, to);
  }
}
