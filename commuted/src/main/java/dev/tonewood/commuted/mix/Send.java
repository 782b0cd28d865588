package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Ramp;

/** A signal's way into a bus, at a gain that glides so that a controller's jump makes no click. */
final class Send {
  private static final double GLIDE_SECONDS = 0.012;
  private static final float ARRIVED = 1e-6f;

  private final float glide;
  private float startGain;
  private float endGain;

  Send(double sampleRateHz) {
    glide = (float) (1 - Math.exp(-Performer.BLOCK_FRAMES / (GLIDE_SECONDS * sampleRateHz)));
  }

  void jumpTo(double gain) {
    startGain = (float) gain;
    endGain = startGain;
  }

  void glideTo(double gain) {
    startGain = endGain;
    float gap = (float) gain - startGain;
    endGain = Math.abs(gap) < ARRIVED ? (float) gain : startGain + glide * gap;
  }

  boolean isOpen() {
    return startGain != 0 || endGain != 0;
  }

  void add(float[] signal, float[] bus, int from, int to) {
    if (isOpen()) {
      Ramp.add(signal, startGain, endGain, bus, from, to);
    }
  }

  /** Adds mid plus {@code sideSign} times side. */
  void add(float[] mid, float[] side, float sideSign, float[] bus, int from, int to) {
    Ramp.addSum(mid, side, sideSign, startGain, endGain, bus, from, to);
  }
}
