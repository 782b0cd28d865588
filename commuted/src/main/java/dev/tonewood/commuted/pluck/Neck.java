package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.design.Strings.Fretted;
import java.util.List;

/** Where each key can be played. A harp or a harpsichord has a neck of no strings. */
final class Neck {
  /** The place of a note that has a string to itself, off the fingerboard. */
  static final int NO_STRING = -1;

  private final Fretted[] strings;

  /** Each key's pitch as an equal-tempered key, since a transposed or retuned key moves along. */
  private final int[] pitches;

  private final int[] lowestPositions;

  Neck(List<Fretted> strings, int[] pitches) {
    this.strings = strings.toArray(new Fretted[0]);
    this.pitches = pitches;
    lowestPositions = new int[pitches.length];
    for (int key = 0; key < pitches.length; key++) {
      int best = NO_STRING;
      for (int string = 0; string < this.strings.length; string++) {
        if (best == NO_STRING || isBetterFret(fret(string, key), fret(best, key))) {
          best = string;
        }
      }
      lowestPositions[key] = best;
    }
  }

  int strings() {
    return strings.length;
  }

  Fretted string(int string) {
    return strings[string];
  }

  /** The key's fret on a string; negative where the string would have to be tuned down. */
  int fret(int string, int key) {
    return pitches[key] - strings[string].openKey();
  }

  /** The string that gives the key its lowest fret, or the one to tune down for it. */
  int lowestPosition(int key) {
    return lowestPositions[key];
  }

  /** Whether the string can play the key. The outer strings take what lies beyond the neck. */
  boolean reaches(int string, int key) {
    int fret = fret(string, key);
    return string == lowestPositions[key] || (fret >= 0 && fret <= strings[string].frets());
  }

  private static boolean isBetterFret(int fret, int other) {
    return (fret >= 0) == (other >= 0) ? Math.abs(fret) < Math.abs(other) : fret >= 0;
  }
}
