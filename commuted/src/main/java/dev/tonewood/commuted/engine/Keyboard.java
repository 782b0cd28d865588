package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.play.NoteOn;
import java.util.Arrays;

/** One channel's keys and pedals, and so its dampers. */
final class Keyboard {
  /** The shortest touch still leaves the damper up while the hammer strikes and the note speaks. */
  private static final double SHORTEST_TOUCH_SECONDS = 0.025;

  /** The sustain pedal's travel over which the dampers leave the strings. */
  private static final double DAMPERS_START_TO_LIFT = 20;

  private static final double DAMPERS_CLEAR = 100;

  private final int[] fingers = new int[NoteOn.IDS];
  private final long[] touchedUntil = new long[NoteOn.IDS];
  private final boolean[] caught = new boolean[NoteOn.IDS];
  private final byte[] releaseVelocities = new byte[NoteOn.IDS];
  private final int shortestTouchFrames;
  private long now;
  private boolean sostenuto;
  private double travel;
  private double lift;
  private double softness;

  Keyboard(double sampleRateHz) {
    shortestTouchFrames = (int) (SHORTEST_TOUCH_SECONDS * sampleRateHz);
  }

  void beginBlock(long frame) {
    now = frame;
  }

  /** Presses are counted, so that where two notes of one key overlap, the later off ends both. */
  void press(int key, long frame) {
    fingers[key]++;
    releaseVelocities[key] = 64;
    touchedUntil[key] = frame + shortestTouchFrames;
  }

  void release(int key, int velocity) {
    releaseVelocities[key] = (byte) (velocity == 0 ? 64 : velocity);
    fingers[key] = Math.max(0, fingers[key] - 1);
  }

  void releaseKeys() {
    Arrays.fill(fingers, 0);
  }

  void releasePedals() {
    setSustain(0);
    setSostenuto(false);
    setSoft(0);
  }

  void setSustain(int value) {
    travel = value / 127.0;
    double share = (value - DAMPERS_START_TO_LIFT) / (DAMPERS_CLEAR - DAMPERS_START_TO_LIFT);
    lift = Math.max(0, Math.min(1, share));
  }

  void setSostenuto(boolean down) {
    if (down != sostenuto) {
      sostenuto = down;
      for (int key = 0; key < caught.length; key++) {
        caught[key] = down && fingers[key] > 0;
      }
    }
  }

  void setSoft(int value) {
    softness = value / 127.0;
  }

  boolean isDown(int key) {
    return fingers[key] > 0 || caught[key] || now < touchedUntil[key];
  }

  /** Felt is a stiffening spring, so its loss falls steeply as the pedal takes its weight. */
  double damping(int key) {
    return isDown(key) ? 0 : (1 - lift) * (1 - lift);
  }

  double releaseSpeed(int key) {
    return releaseVelocities[key] / 128.0;
  }

  double travel() {
    return travel;
  }

  double lift() {
    return lift;
  }

  double softness() {
    return softness;
  }
}
