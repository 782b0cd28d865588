package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts what was played and what was not. The rendering thread writes it. */
public final class Tally {
  /** 40 dB under the default volume. */
  private static final double LEAST_AUDIBLE_GAIN = 0.01;

  private final List<String> instruments = new ArrayList<>(2 * EngineSettings.CHANNELS);
  private final boolean[] lacking = new boolean[128];
  private final BitSet channels = new BitSet(EngineSettings.CHANNELS);
  private final BitSet tracks = new BitSet();

  /** By address, the notes that have so far been too quiet to hear. */
  private long[] inaudibleNotes = {};

  private @Nullable InstrumentDesign lastInstrument;
  private boolean lackingSkipped;
  private long notes;
  private long drumNotes;
  private long effectNotes;
  private long outOfRangeNotes;
  private long firstFrame;

  static boolean isAudible(Channel channel) {
    return channel.gain() >= LEAST_AUDIBLE_GAIN;
  }

  public long notesPlayed() {
    return notes;
  }

  /** The frame of the first note played, or 0. */
  public long firstFrame() {
    return firstFrame;
  }

  /** From 0, with sixteen for each port. */
  public BitSet channelsPlayed() {
    return (BitSet) channels.clone();
  }

  /** The channels played on any port: bit 0 for each port's first, and so on. */
  public int channelMask() {
    int mask = 0;
    for (int at = channels.nextSetBit(0); at >= 0; at = channels.nextSetBit(at + 1)) {
      mask |= 1 << (at % EngineSettings.CHANNELS);
    }
    return mask;
  }

  /** From 0. */
  public BitSet tracksPlayed() {
    return (BitSet) tracks.clone();
  }

  public List<String> instrumentsPlayed() {
    return new ArrayList<>(instruments);
  }

  /** One phrase for each kind of thing that was not played as written. */
  public List<String> substitutions() {
    List<String> phrases = Substitutions.ofPrograms(lacking, lackingSkipped);
    Substitutions.addSkipped(phrases, drumNotes, effectNotes, outOfRangeNotes);
    Substitutions.addInaudible(phrases, inaudibleNotes);
    return phrases;
  }

  void makeRoom(Port port) {
    int needed = port.channels[0].address + port.channels.length;
    inaudibleNotes = Arrays.copyOf(inaudibleNotes, Math.max(needed, inaudibleNotes.length));
  }

  void played(Channel channel, int id, int track, InstrumentDesign instrument, long frame) {
    firstFrame = notes++ == 0 ? frame : firstFrame;
    channels.set(channel.address);
    tracks.set(track);
    if (!instrument.equals(lastInstrument) && !instruments.contains(instrument.name())) {
      instruments.add(instrument.name());
    }
    lastInstrument = instrument;
    if (!isAudible(channel)) {
      inaudibleNotes[channel.address]++;
      channel.notes.unheard.set(id);
    }
  }

  /** A note that swells from nothing is heard after all. */
  void follow(Channel channel, long frame) {
    BitSet unheard = channel.notes.unheard;
    for (int id = unheard.nextSetBit(0); id >= 0; id = unheard.nextSetBit(id + 1)) {
      if (!channel.keyboard.isFree(id, frame)) {
        unheard.clear(id);
      } else if (isAudible(channel)) {
        unheard.clear(id);
        inaudibleNotes[channel.address]--;
      }
    }
  }

  void lackedProgram(int program, boolean skipped) {
    lacking[program] = true;
    lackingSkipped = skipped;
  }

  void skippedDrum() {
    drumNotes++;
  }

  void skippedEffect() {
    effectNotes++;
  }

  void skippedOutOfRange() {
    outOfRangeNotes++;
  }
}
