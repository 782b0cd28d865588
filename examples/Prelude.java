import java.io.File;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/**
 * Writes prelude.mid: the opening of J. S. Bach's Prelude in C, BWV 846, with a cadence added. A
 * guitar plays four bars, and a piano takes over. Run {@code java Prelude.java} in this folder.
 */
public final class Prelude {
  private static final int SIXTEENTH = 120;
  private static final int HALF_BAR = 8 * SIXTEENTH;
  private static final int BAR = 2 * HALF_BAR;
  private static final int GUITAR = 0;
  private static final int PIANO = 1;
  private static final int GUITAR_BARS = 4;
  private static final int NYLON_GUITAR_PROGRAM = 24;
  private static final int PAN = 10;
  private static final int SUSTAIN = 64;

  /** Each bar breaks one chord of five keys in this order, twice. */
  private static final int[] FIGURE = {0, 1, 2, 3, 4, 2, 3, 4};

  private static final int[] ACCENTS = {6, 0, -4, 0, 5, -5, -2, 1};
  private static final int[] LOUDNESS = {72, 78, 82, 72, 76, 62, 74, 62, 60, 68, 62, 56};
  private static final int[][] CHORDS = {
    {60, 64, 67, 72, 76},
    {60, 62, 69, 74, 77},
    {59, 62, 67, 74, 77},
    {60, 64, 67, 72, 76},
    {60, 64, 69, 76, 81},
    {60, 62, 66, 69, 74},
    {59, 62, 67, 74, 79},
    {59, 60, 64, 67, 72},
    {57, 60, 64, 67, 72},
    {50, 57, 62, 66, 72},
    {55, 59, 62, 67, 71},
    {43, 55, 59, 62, 65},
  };
  private static final int[] LAST_CHORD = {36, 48, 55, 64, 67, 72};

  private final Sequence sequence = new Sequence(Sequence.PPQ, 4 * SIXTEENTH);
  private final Track track = sequence.createTrack();

  private Prelude() throws InvalidMidiDataException {}

  public static void main(String[] args) throws Exception {
    Prelude prelude = new Prelude();
    prelude.compose();
    MidiSystem.write(prelude.sequence, 0, new File(args.length > 0 ? args[0] : "prelude.mid"));
  }

  private void compose() throws InvalidMidiDataException {
    tempo(0, 80);
    add(0, ShortMessage.PROGRAM_CHANGE, GUITAR, NYLON_GUITAR_PROGRAM, 0);
    add(0, ShortMessage.CONTROL_CHANGE, GUITAR, PAN, 52);
    for (int bar = 0; bar < CHORDS.length; bar++) {
      breakChord(bar, bar * BAR);
      breakChord(bar, bar * BAR + HALF_BAR);
      if (bar >= GUITAR_BARS) {
        pedal(bar * BAR, BAR);
      }
    }
    int end = CHORDS.length * BAR;
    for (int beat = 1; beat <= 4; beat++) {
      tempo(end - BAR + (beat - 1) * BAR / 4, 80 - 5 * beat);
    }
    pedal(end, BAR);
    for (int i = 0; i < LAST_CHORD.length; i++) {
      note(PIANO, LAST_CHORD[i], 60, end + i * SIXTEENTH / 3, end + BAR);
    }
  }

  /** Each note is held until its key is played again. A guitar sounds an octave below its part. */
  private void breakChord(int bar, int start) throws InvalidMidiDataException {
    int channel = bar < GUITAR_BARS ? GUITAR : PIANO;
    for (int i = 0; i < FIGURE.length; i++) {
      int key = CHORDS[bar][FIGURE[i]] - (channel == GUITAR ? 12 : 0);
      int held = i < 2 ? FIGURE.length - i : Math.min(3, FIGURE.length - i);
      int on = start + i * SIXTEENTH;
      note(channel, key, LOUDNESS[bar] + ACCENTS[i], on, on + held * SIXTEENTH - 1);
    }
  }

  /** The pedal goes down just after the harmony changes. */
  private void pedal(int start, int ticks) throws InvalidMidiDataException {
    add(start + SIXTEENTH, ShortMessage.CONTROL_CHANGE, PIANO, SUSTAIN, 127);
    add(start + ticks, ShortMessage.CONTROL_CHANGE, PIANO, SUSTAIN, 0);
  }

  private void note(int channel, int key, int velocity, int on, int off)
      throws InvalidMidiDataException {
    add(on, ShortMessage.NOTE_ON, channel, key, velocity);
    add(off, ShortMessage.NOTE_OFF, channel, key, 0);
  }

  private void tempo(int tick, int quartersPerMinute) throws InvalidMidiDataException {
    int micros = 60_000_000 / quartersPerMinute;
    byte[] data = {(byte) (micros >> 16), (byte) (micros >> 8), (byte) micros};
    track.add(new MidiEvent(new MetaMessage(0x51, data, data.length), tick));
  }

  private void add(int tick, int command, int channel, int data1, int data2)
      throws InvalidMidiDataException {
    track.add(new MidiEvent(new ShortMessage(command, channel, data1, data2), tick));
  }
}
