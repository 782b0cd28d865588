package dev.tonewood.studio.sound;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.render.MidiFile;
import java.io.IOException;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/** A few bars of broken chords in A minor, so that there is always something to hear. */
public final class DemoPhrase {
  private static final int[][] BARS = {
    {45, 52, 57, 60, 64, 71},
    {41, 53, 57, 60, 64, 69},
    {48, 52, 55, 60, 64, 67},
    {43, 50, 55, 59, 62, 67},
    {50, 57, 62, 65, 64, 62},
    {45, 52, 57, 64, 60, 57},
    {40, 47, 52, 56, 59, 64},
  };
  private static final int[] LAST_CHORD = {45, 52, 57, 60, 64, 69};
  private static final int[] VELOCITIES = {96, 74, 78, 88, 80, 94};
  private static final int MIDDLE_KEY = 60;
  private static final int OCTAVE = 12;

  // At the default tempo, this makes a tick a millisecond.
  private static final int TICKS_A_QUARTER = 500;
  private static final int NOTE_MS = 215;
  private static final int STRUM_MS = 40;
  private static final int LAST_CHORD_MS = 2400;

  private DemoPhrase() {}

  /** The phrase, moved by octaves into an instrument's compass. */
  public static MidiFile of(InstrumentDesign design) {
    try {
      Sequence sequence = new Sequence(Sequence.PPQ, TICKS_A_QUARTER);
      Track track = sequence.createTrack();
      int barMs = VELOCITIES.length * NOTE_MS;
      for (int bar = 0; bar < BARS.length; bar++) {
        addBar(track, fitted(BARS[bar], design), bar * barMs, NOTE_MS, barMs);
      }
      addBar(track, fitted(LAST_CHORD, design), BARS.length * barMs, STRUM_MS, LAST_CHORD_MS);
      return MidiFile.of(sequence);
    } catch (InvalidMidiDataException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  // Each note rings to the end of its bar, or until its key is played again.
  private static void addBar(Track track, int[] keys, int startMs, int stepMs, int barMs)
      throws InvalidMidiDataException {
    for (int note = 0; note < keys.length; note++) {
      int again = note + 1;
      while (again < keys.length && keys[again] != keys[note]) {
        again++;
      }
      int endMs = startMs + (again < keys.length ? again * stepMs : barMs) - 1;
      track.add(event(keys[note], VELOCITIES[note], startMs + note * stepMs));
      track.add(event(keys[note], 0, endMs));
    }
  }

  private static MidiEvent event(int key, int velocity, int ms) throws InvalidMidiDataException {
    return new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, key, velocity), ms);
  }

  private static int[] fitted(int[] keys, InstrumentDesign design) {
    int[] fitted = new int[keys.length];
    int shift = OCTAVE * Math.round((ShapeKnob.referenceKey(design) - MIDDLE_KEY) / (float) OCTAVE);
    for (int note = 0; note < keys.length; note++) {
      int key = keys[note] + shift;
      while (key < design.lowestKey()) {
        key += OCTAVE;
      }
      while (key > design.highestKey() && key >= OCTAVE) {
        key -= OCTAVE;
      }
      fitted[note] = key;
    }
    return fitted;
  }
}
