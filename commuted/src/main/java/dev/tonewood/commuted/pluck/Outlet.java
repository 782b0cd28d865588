package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Ramp;

/**
 * A voice's way to the bridge: under its envelope, and to its place between left and right.
 *
 * <p>The two polarisations stand on either side of that place, each as far out as the other is
 * strong. So the note's centre stays put while the prompt sound gives way to the aftersound.
 */
final class Outlet {
  private static final float[] NO_SIGNAL = {};

  private float[] mid = NO_SIGNAL;
  private float[] side = NO_SIGNAL;
  private float startGain;
  private float endGain;
  private float place;
  private float distance;
  private float startShare;
  private float endShare;

  /** Directs what follows into a block's mid and side signals. */
  void connect(Envelope envelope, float newPlace, float[] newMid, float[] newSide) {
    startGain = envelope.at(0);
    endGain = envelope.at(Performer.BLOCK_FRAMES);
    place = newPlace;
    mid = newMid;
    side = newSide;
  }

  /** Sets the polarisations apart, by the aftersound's share at either end of the block. */
  void spread(float newDistance, float newStartShare, float newEndShare) {
    distance = newDistance;
    startShare = newStartShare;
    endShare = newEndShare;
  }

  /** Sends the body's own sound. */
  void sendKnock(float[] knockMid, float[] knockSide, float gain, int from, int to) {
    float start = gain * startGain;
    float end = gain * endGain;
    Ramp.addPair(knockMid, start, end, knockSide, 0, 0, mid, from, to);
    Ramp.addPair(knockMid, place * start, place * end, knockSide, start, end, side, from, to);
  }

  /** Sends a string's polarisations, each with a gain. */
  void send(float[] prompt, float promptGain, float[] after, float afterGain, int from, int to) {
    float promptStart = promptGain * startGain;
    float promptEnd = promptGain * endGain;
    float afterStart = afterGain * startGain;
    float afterEnd = afterGain * endGain;
    Ramp.addPair(prompt, promptStart, promptEnd, after, afterStart, afterEnd, mid, from, to);
    if (place != 0 || distance != 0) {
      float start = place + distance * startShare;
      float end = place + distance * endShare;
      Ramp.addPair(
          prompt,
          promptStart * start,
          promptEnd * end,
          after,
          afterStart * (start - distance),
          afterEnd * (end - distance),
          side,
          from,
          to);
    }
  }
}
