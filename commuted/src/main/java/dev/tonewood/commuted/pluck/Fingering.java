package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Keys;
import java.util.Arrays;

/**
 * Gives each note a string, and each string one note.
 *
 * <p>A note takes the lowest fret on a string that is free. Failing that it takes over from a note
 * that only the pedal holds, and then from the oldest that a finger holds. It never takes over from
 * a note of its own chord: a chord that no hand could play borrows strings off the fingerboard.
 *
 * <p>It goes by the keys alone. When a masked note is retired must not change how the next is
 * played.
 */
final class Fingering {
  /** Notes that start this close together are one chord, even if it is strummed. */
  private static final double CHORD_SECONDS = 0.12;

  /** How long after its release a note leaves its string. */
  private static final double LEAVING_SECONDS = 0.15;

  // Costs, in frets. A hand goes a long way up the neck before it cuts a note short.
  private static final int PEDALLED_COST = 100;
  private static final int HELD_COST = 200;

  /** Above this damping, a note is as good as over. */
  private static final double RELEASED = 0.2;

  private final Neck neck;
  private final Keys keys;
  private final double chordFrames;
  private final double leavingFrames;
  private final int[] keyOn;
  private final long[] heldAt;
  private final long[] pluckedAt;
  private final boolean[] tunedDown;

  Fingering(Neck neck, Keys keys, double sampleRateHz) {
    this.neck = neck;
    this.keys = keys;
    chordFrames = CHORD_SECONDS * sampleRateHz;
    leavingFrames = LEAVING_SECONDS * sampleRateHz;
    heldAt = new long[neck.strings()];
    keyOn = new int[neck.strings()];
    pluckedAt = new long[neck.strings()];
    tunedDown = new boolean[neck.strings()];
    clear();
  }

  /** The string for a new note, or {@link Neck#NO_STRING}. */
  int choose(int key, long frame) {
    int best = Neck.NO_STRING;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int string = 0; string < keyOn.length; string++) {
      if (keyOn[string] == key) {
        return string;
      }
      double cost = neck.reaches(string, key) ? cost(string, key, frame) : bestCost;
      if (cost < bestCost) {
        best = string;
        bestCost = cost;
      }
    }
    return best;
  }

  /** Notes that a key now sounds on a string, which may be {@link Neck#NO_STRING}. */
  void press(int string, int key, long frame) {
    if (string != Neck.NO_STRING) {
      keyOn[string] = key;
      pluckedAt[string] = frame;
      heldAt[string] = frame;
      int fret = neck.fret(string, key);
      tunedDown[string] = fret < 0 || (tunedDown[string] && fret > 0);
    }
  }

  /** Frees the strings whose notes have been let go. */
  void followKeys(long frame) {
    for (int string = 0; string < keyOn.length; string++) {
      if (!isReleased(keyOn[string])) {
        heldAt[string] = frame;
      } else if (frame - heldAt[string] > leavingFrames) {
        keyOn[string] = -1;
      }
    }
  }

  /** Notes that a string, which may be {@link Neck#NO_STRING}, has been stopped. */
  void lift(int string) {
    if (string != Neck.NO_STRING) {
      keyOn[string] = -1;
    }
  }

  /** Notes that every string has fallen still. */
  void liftAll() {
    Arrays.fill(keyOn, -1);
  }

  /** Whether the string is unplayed and at its usual open pitch. */
  boolean isFree(int string) {
    return keyOn[string] < 0 && !tunedDown[string];
  }

  void clear() {
    liftAll();
    Arrays.fill(tunedDown, false);
  }

  private double cost(int string, int key, long frame) {
    int other = keyOn[string];
    double age = (frame - pluckedAt[string]) / chordFrames;
    if (other >= 0 && age < 1 && (keys.isDown(other) || frame == pluckedAt[string])) {
      return Double.POSITIVE_INFINITY;
    }
    if (isReleased(other)) {
      return Math.abs(neck.fret(string, key));
    }
    return (keys.isDown(other) ? HELD_COST : PEDALLED_COST) + 1 / (1 + age);
  }

  private boolean isReleased(int key) {
    return key < 0 || (!keys.isDown(key) && keys.damping(key) > RELEASED);
  }
}
