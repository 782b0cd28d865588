package dev.tonewood.commuted.engine;

import java.util.ArrayList;
import java.util.List;

/** Counts what was played and what was not. The rendering thread writes it. */
public final class Tally {
  private final List<String> instruments = new ArrayList<>(2 * EngineSettings.CHANNELS);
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
    return new ArrayList<>(instruments);
  }

  /** One phrase for each kind of thing that was not played as written. */
  public List<String> substitutions() {
    return Substitutions.phrases(lacking, lackingSkipped, drumNotes, outOfRangeNotes);
  }

  void played(int channel, String instrument) {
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
