package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Articulation;
import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.NoteOn;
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

  // Harmonics 2 to 6: their semitones over the open string, and the fret nearest to a node.
  private static final int[] HARMONICS = {12, 19, 24, 28, 31};
  private static final int[] NODE_FRETS = {12, 7, 5, 4, 3};

  /** To end this many notes at once, a player lays the hand across all of the strings. */
  private static final int CHORD_NOTES = 3;

  /** The frets that the hand covers beyond the one under its first finger. */
  private static final int REACH_FRETS = 3;

  private final Neck neck;
  private final Keys keys;
  private final double chordFrames;
  private final double leavingFrames;

  /** Fingers that have let their notes go, and still lie on the strings. */
  private int leaving;

  private final int[] idOn;
  private final int[] frets;
  private final long[] heldAt;
  private final long[] pluckedAt;
  private final boolean[] tunedDown;
  private int firstFingerFret;
  private boolean handOnStrings;

  Fingering(Neck neck, Keys keys, double sampleRateHz) {
    this.neck = neck;
    this.keys = keys;
    chordFrames = CHORD_SECONDS * sampleRateHz;
    leavingFrames = LEAVING_SECONDS * sampleRateHz;
    heldAt = new long[neck.strings()];
    idOn = new int[neck.strings()];
    frets = new int[neck.strings()];
    pluckedAt = new long[neck.strings()];
    tunedDown = new boolean[neck.strings()];
    clear();
  }

  /**
   * Chooses a note's string, and the key at which that is stopped.
   *
   * @param preferred the string to take if the note names none that reaches it; or NO_STRING
   */
  void place(FingeredNote note, int preferred, long frame) {
    NoteOn on = note.on;
    note.stoppedKey = on.key;
    if (on.articulation == Articulation.HARMONIC && neck.strings() > 0) {
      if (placeNaturalHarmonic(note, frame)) {
        return;
      }
      int octaveDown = on.key - HARMONICS[0];
      if (octaveDown >= 0 && neck.fret(neck.lowestPosition(octaveDown), octaveDown) >= 0) {
        note.stoppedKey = octaveDown;
      }
    }
    if (reaches(on.string, note.stoppedKey)) {
      note.string = on.string;
    } else if (reaches(preferred, note.stoppedKey)) {
      note.string = preferred;
    } else {
      note.string = choose(on.id, note.stoppedKey, frame);
    }
  }

  /**
   * Notes that a note now sounds where it was placed, and tells the keys.
   *
   * @return the frets that the hand has slid along wound strings to get there
   */
  int press(FingeredNote note, long frame) {
    Articulation articulation = note.on.articulation;
    handOnStrings = articulation == Articulation.PALM_MUTE || articulation == Articulation.DEAD;
    int string = note.string;
    if (string == Neck.NO_STRING) {
      return 0;
    }
    int fret = neck.fret(string, note.stoppedKey);
    int shift = moveHandTo(fret);
    shift = shift > 0 && leavesWoundString(string) ? shift : 0;
    idOn[string] = note.on.id;
    frets[string] = fret;
    pluckedAt[string] = frame;
    heldAt[string] = frame;
    tunedDown[string] = fret < 0 || (tunedDown[string] && fret > 0);
    int harmonic = Arrays.binarySearch(HARMONICS, note.on.key - note.stoppedKey);
    keys.fingered(note.on.id, string, fret == 0 && harmonic >= 0 ? NODE_FRETS[harmonic] : fret);
    return shift;
  }

  /** Frees the strings whose notes have been let go. */
  void followKeys(long frame) {
    int held = 0;
    leaving = 0;
    for (int string = 0; string < idOn.length; string++) {
      if (!isReleased(idOn[string])) {
        heldAt[string] = frame;
        held++;
      } else if (frame - heldAt[string] > leavingFrames) {
        idOn[string] = NoteOn.NONE;
      } else if (idOn[string] != NoteOn.NONE) {
        leaving++;
      }
    }
    handOnStrings |= held == 0 && leaving >= CHORD_NOTES;
  }

  /** Notes that a string, which may be {@link Neck#NO_STRING}, has been stopped. */
  void lift(int string) {
    if (string != Neck.NO_STRING) {
      idOn[string] = NoteOn.NONE;
    }
  }

  /** Notes that every string has fallen still. A finger that is leaving takes its time. */
  void fallStill() {
    for (int string = 0; string < idOn.length; string++) {
      idOn[string] = isReleased(idOn[string]) ? idOn[string] : NoteOn.NONE;
    }
  }

  /** Whether a finger is yet to leave, which may outlast its note's sound. */
  boolean isLeaving() {
    return leaving > 0;
  }

  /** Whether the string is unplayed, untouched and at its usual open pitch. */
  boolean isFree(int string) {
    return idOn[string] == NoteOn.NONE && !tunedDown[string] && !handOnStrings;
  }

  void clear() {
    Arrays.fill(idOn, NoteOn.NONE);
    leaving = 0;
    Arrays.fill(tunedDown, false);
    firstFingerFret = 1;
    handOnStrings = false;
  }

  private boolean reaches(int string, int key) {
    return string >= 0 && string < idOn.length && neck.reaches(string, key);
  }

  private int choose(int id, int key, long frame) {
    int best = Neck.NO_STRING;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int string = 0; string < idOn.length; string++) {
      if (neck.reaches(string, key)) {
        int fret = Math.abs(neck.fret(string, key));
        double cost = idOn[string] == id ? -1 : cost(string, fret, frame);
        if (cost < bestCost) {
          best = string;
          bestCost = cost;
        }
      }
    }
    return best;
  }

  private boolean placeNaturalHarmonic(FingeredNote note, long frame) {
    NoteOn on = note.on;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int string = 0; string < idOn.length; string++) {
      int semitones = neck.fret(string, on.key);
      boolean allowed = on.string == string || on.string < 0 || on.string >= idOn.length;
      if (allowed && semitones <= on.key && Arrays.binarySearch(HARMONICS, semitones) >= 0) {
        double cost = idOn[string] == on.id ? -1 : cost(string, semitones, frame);
        if (cost < bestCost) {
          note.string = string;
          note.stoppedKey = on.key - semitones;
          bestCost = cost;
        }
      }
    }
    return bestCost < Double.POSITIVE_INFINITY;
  }

  private double cost(int string, int fret, long frame) {
    int other = idOn[string];
    double age = (frame - pluckedAt[string]) / chordFrames;
    if (other != NoteOn.NONE && age < 1 && (keys.isDown(other) || frame == pluckedAt[string])) {
      return Double.POSITIVE_INFINITY;
    }
    if (isReleased(other)) {
      return fret;
    }
    return (keys.isDown(other) ? HELD_COST : PEDALLED_COST) + 1 / (1 + age);
  }

  private int moveHandTo(int fret) {
    int from = firstFingerFret;
    if (fret > 0) {
      firstFingerFret = Math.max(fret - REACH_FRETS, Math.min(fret, from));
    }
    return Math.abs(firstFingerFret - from);
  }

  // A finger that has just let a note go still lies on its string.
  private boolean leavesWoundString(int taken) {
    for (int string = 0; string < idOn.length; string++) {
      boolean left = idOn[string] != NoteOn.NONE && (string == taken || !keys.isDown(idOn[string]));
      if (left && frets[string] > 0 && neck.string(string).wound()) {
        return true;
      }
    }
    return false;
  }

  private boolean isReleased(int id) {
    return id == NoteOn.NONE || (!keys.isDown(id) && keys.damping(id) > RELEASED);
  }
}
