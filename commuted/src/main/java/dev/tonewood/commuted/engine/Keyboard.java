package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.play.NoteOn;
import java.util.Arrays;

/** One channel's keys and pedals, and so its dampers. Keys are named by {@link NoteOn#id}. */
final class Keyboard {
  /** The shortest touch still leaves the damper up while the hammer strikes and the note speaks. */
  private static final double SHORTEST_TOUCH_SECONDS = 0.025;

  /**
   * A file may lift and press the pedal in one tick, and means what a pianist does. So where the
   * pedal is a switch, every damper stays down this long, whenever the pedal returns.
   */
  private static final double CHANGE_SECONDS = 0.25;

  /** Strings that were struck under the old pedal are held down until they are still. */
  private static final double CLEARING_SECONDS = 1;

  /** A key that goes down this soon before a change belongs to the new chord. */
  private static final double EARLY_SECONDS = 0.06;

  /** A key of the old chord may come up this long after a change, and still not be caught. */
  private static final double LATE_SECONDS = 0.1;

  private static final long NEVER = Long.MIN_VALUE / 2;

  final SustainPedal pedal = new SustainPedal();

  private final double sampleRateHz;
  private final int[] fingers = new int[NoteOn.IDS];
  private final long[] pressedAt = new long[NoteOn.IDS];
  private final long[] touchedUntil = new long[NoteOn.IDS];
  private final long[] releasedAt = new long[NoteOn.IDS];
  private final long[] dampedUntil = new long[NoteOn.IDS];
  private final boolean[] caught = new boolean[NoteOn.IDS];
  private final boolean[] uncleared = new boolean[NoteOn.IDS];
  private final byte[] releaseVelocities = new byte[NoteOn.IDS];
  private long now;
  private long changedAt = NEVER;
  private boolean sostenuto;

  Keyboard(double sampleRateHz) {
    this.sampleRateHz = sampleRateHz;
    Arrays.fill(pressedAt, NEVER);
    Arrays.fill(releaseVelocities, (byte) Controllers.CENTRE);
  }

  void beginBlock(long frame) {
    now = frame;
  }

  /** Presses are counted, so that where two notes of one key overlap, the later off ends both. */
  void press(int id, long frame) {
    fingers[id]++;
    pressedAt[id] = frame;
    touchedUntil[id] = frame + frames(SHORTEST_TOUCH_SECONDS);
    dampedUntil[id] = 0;
    uncleared[id] = true;
    releaseVelocities[id] = Controllers.CENTRE;
  }

  /** Takes one finger off, or all. Velocity 0 is what is sent by those that have none. */
  void release(int id, int velocity, boolean everyFinger, long frame) {
    if (fingers[id] == 0) {
      return;
    }
    fingers[id] = everyFinger ? 0 : fingers[id] - 1;
    releasedAt[id] = frame;
    releaseVelocities[id] = (byte) (velocity == 0 ? Controllers.CENTRE : velocity);
    boolean ofOldChord = pressedAt[id] < changedAt - frames(EARLY_SECONDS);
    if (!isHeld(id) && ofOldChord && frame < changedAt + frames(LATE_SECONDS)) {
      clear(id);
    }
  }

  /** Damps a note whatever the pedals do, because its string is wanted for another. */
  void stop(int id) {
    fingers[id] = 0;
    caught[id] = false;
    touchedUntil[id] = 0;
    dampedUntil[id] = Long.MAX_VALUE;
  }

  void releaseKeys(long frame) {
    for (int id = 0; id < fingers.length; id++) {
      releasedAt[id] = fingers[id] > 0 ? frame : releasedAt[id];
      fingers[id] = 0;
    }
  }

  void setSustain(int value, long frame) {
    if (pedal.moveTo(value)) {
      changedAt = frame;
      for (int id = 0; id < fingers.length; id++) {
        if (!isHeld(id) && pressedAt[id] < frame) {
          clear(id);
        }
      }
    }
  }

  void setSostenuto(boolean down, long frame) {
    if (down != sostenuto) {
      sostenuto = down;
      for (int id = 0; id < caught.length; id++) {
        releasedAt[id] = caught[id] ? frame : releasedAt[id];
        caught[id] = down && fingers[id] > 0;
      }
    }
  }

  /** Lifts every key and pedal, and forgets any change of pedal. */
  void reset() {
    for (int id = 0; id < fingers.length; id++) {
      releaseVelocities[id] = isHeld(id) ? 0 : releaseVelocities[id];
    }
    releaseKeys(now);
    setSostenuto(false, now);
    pedal.moveTo(0);
    changedAt = NEVER;
    Arrays.fill(dampedUntil, 0);
  }

  long pressedAt(int id) {
    return pressedAt[id];
  }

  boolean hasFinger(int id) {
    return fingers[id] > 0;
  }

  /** How many keys have a finger on them. */
  int keysDown() {
    int keys = 0;
    for (int count : fingers) {
      keys += count > 0 ? 1 : 0;
    }
    return keys;
  }

  boolean isDown(int id) {
    return isHeld(id) || now < touchedUntil[id];
  }

  /** Whether a finger or a pedal keeps the damper mostly off, as of a message's own frame. */
  boolean isFree(int id, long frame) {
    return isHeld(id) || (frame >= dampedUntil[id] && pedal.lift() > 0.5);
  }

  /** Felt is a stiffening spring, so its loss falls steeply as the pedal takes its weight. */
  double damping(int id) {
    double weight = now < dampedUntil[id] ? 1 : 1 - pedal.lift();
    return isDown(id) ? 0 : weight * weight;
  }

  double secondsUp(int id) {
    return Math.max(0, now - Math.max(releasedAt[id], touchedUntil[id])) / sampleRateHz;
  }

  double releaseSpeed(int id) {
    return releaseVelocities[id] / (2.0 * Controllers.CENTRE);
  }

  /** How far the dampers of the strings that nobody plays are lifted. */
  double lift() {
    return now < changedAt + frames(CHANGE_SECONDS) ? 0 : pedal.lift();
  }

  private boolean isHeld(int id) {
    return fingers[id] > 0 || caught[id];
  }

  private void clear(int id) {
    long until = changedAt + frames(uncleared[id] ? CLEARING_SECONDS : CHANGE_SECONDS);
    dampedUntil[id] = Math.max(dampedUntil[id], until);
    uncleared[id] = false;
  }

  private long frames(double seconds) {
    return (long) (seconds * sampleRateHz);
  }
}
