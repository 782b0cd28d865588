package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.Instrument;
import java.util.ArrayList;
import java.util.List;

/** Counts what was played and what was not. The rendering thread writes it. */
public final class Tally {
  /** General MIDI's families of eight programs. */
  private static final String FAMILIES =
      "piano,chromatic percussion,organ,guitar,bass,strings,ensemble,brass,reed,pipe,synth lead,"
          + "synth pad,synth effect,ethnic,percussive,sound effect";

  private static final int MOST_PROGRAMS_NAMED = 6;

  private final List<Instrument> instruments = new ArrayList<>(2 * Settings.CHANNELS);
  private final boolean[] lacking = new boolean[128];
  private boolean lackingSkipped;
  private long notes;
  private long drumNotes;
  private long outOfRangeNotes;
  private int channels;

  public long notesPlayed() {
    return notes;
  }

  public int channelsPlayed() {
    return channels;
  }

  public List<String> instrumentsPlayed() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < instruments.size(); i++) {
      names.add(instruments.get(i).name());
    }
    return names;
  }

  /** One phrase for each kind of thing that was not played as written. */
  public List<String> substitutions() {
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

  void played(int channel, Instrument instrument) {
    notes++;
    channels |= 1 << channel;
    if (!instruments.contains(instrument)) {
      instruments.add(instrument);
    }
  }

  void lackedProgram(int program, boolean skipped) {
    lacking[program] = true;
    lackingSkipped = skipped;
  }

  void skippedDrum() {
    drumNotes++;
  }

  void skippedOutOfRange() {
    outOfRangeNotes++;
  }
}
