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

  static List<String> ofPrograms(boolean[] lacking, boolean lackingSkipped) {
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
    return phrases;
  }

  static void addSkipped(List<String> phrases, long drums, long effects, long outOfRange) {
    if (drums > 0) {
      phrases.add(count(drums, "drum note") + " skipped");
    }
    if (effects > 0) {
      phrases.add(count(effects, "note") + " of percussion or sound effects skipped");
    }
    if (outOfRange > 0) {
      phrases.add(count(outOfRange, "note") + " out of range skipped");
    }
  }

  static void addInaudible(List<String> phrases, long[] notesOfChannel) {
    addByChannel(phrases, notesOfChannel, " inaudible at the volume of ");
  }

  static List<String> ofUnreleased(long[] notesOfChannel) {
    List<String> phrases = new ArrayList<>();
    addByChannel(phrases, notesOfChannel, " with no note-off on ");
    return phrases;
  }

  private static void addByChannel(List<String> phrases, long[] notesOfChannel, String fault) {
    List<String> channels = new ArrayList<>();
    long notes = 0;
    for (int channel = 0; channel < notesOfChannel.length; channel++) {
      if (notesOfChannel[channel] > 0) {
        channels.add(Integer.toString(channel + 1));
        notes += notesOfChannel[channel];
      }
    }
    if (notes > 0) {
      String where = channels.size() == 1 ? "channel " : "channels ";
      phrases.add(count(notes, "note") + fault + where + String.join(", ", channels));
    }
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
