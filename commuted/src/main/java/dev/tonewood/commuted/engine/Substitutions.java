package dev.tonewood.commuted.engine;

import java.util.ArrayList;
import java.util.List;

/** Puts into words what a {@link Tally} counted as not played as written. */
final class Substitutions {
  /** General MIDI's families of eight programs. */
  private static final String FAMILIES =
      "piano,chromatic percussion,organ,guitar,bass,strings,ensemble,brass,reed,pipe,synth lead,"
          + "synth pad,synth effect,ethnic,percussive,sound effect";

  private static final int MOST_PROGRAMS_NAMED = 6;

  private Substitutions() {}

  static List<String> phrases(
      boolean[] lacking, boolean lackingSkipped, long drumNotes, long outOfRangeNotes) {
    List<String> programs = new ArrayList<>();
    for (int program = 0; program < lacking.length; program++) {
      if (lacking[program]) {
        programs.add((program + 1) + " (" + FAMILIES.split(",", -1)[program / 8] + ")");
      }
    }
    List<String> phrases = new ArrayList<>();
    if (!programs.isEmpty()) {
      String named =
          programs.size() > MOST_PROGRAMS_NAMED
              ? programs.size() + " programs with no strings"
              : (programs.size() == 1 ? "program " : "programs ") + String.join(", ", programs);
      phrases.add(named + (lackingSkipped ? " skipped" : " substituted by the piano"));
    }
    if (drumNotes > 0) {
      phrases.add(drumNotes + (drumNotes == 1 ? " drum note" : " drum notes") + " skipped");
    }
    if (outOfRangeNotes > 0) {
      phrases.add(
          outOfRangeNotes + (outOfRangeNotes == 1 ? " note" : " notes") + " out of range skipped");
    }
    return phrases;
  }
}
