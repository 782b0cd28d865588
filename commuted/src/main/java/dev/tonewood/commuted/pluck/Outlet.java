package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Ramp;
import dev.tonewood.dsp.kernel.MixKernels;

/** A voice's way to the bridge: under its envelope, and to its place between left and right. */
final class Outlet {
  private static final float[] NO_SIGNAL = {};

  private float[] mid = NO_SIGNAL;
  private float[] side = NO_SIGNAL;
  private float startGain;
  private float endGain;
  private float place;

  /** Directs what follows into a block's mid and side signals. */
  void connect(Envelope envelope, float newPlace, float[] newMid, float[] newSide) {
    startGain = envelope.at(0);
    endGain = envelope.at(Performer.BLOCK_FRAMES);
    place = newPlace;
    mid = newMid;
    side = newSide;
  }

  /** Sends two different rows, each with a gain. It may overwrite them. */
  void send(float[] a, float gainA, float[] b, float gainB, int from, int to) {
    float steady = startGain;
    if (endGain != startGain) {
      Ramp.scale(a, startGain, endGain, from, to);
      Ramp.scale(b, startGain, endGain, from, to);
      steady = 1;
    }
    MixKernels.SHARED
        .current()
        .addPlaced(a, steady * gainA, b, steady * gainB, mid, side, place, from, to);
  }
}
