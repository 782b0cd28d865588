package dev.tonewood.testkit;

import java.io.IOException;
import java.nio.file.Path;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;

/** A piece for a test, timed in seconds and written by the JDK. */
public final class MidiScore {
  private static final int TICKS_A_SECOND = 1000;

  private final Sequence sequence;

  public MidiScore() throws InvalidMidiDataException {
    sequence = new Sequence(Sequence.PPQ, TICKS_A_SECOND / 2, 1);
  }

  public MidiScore send(double seconds, int status, int data1, int data2)
      throws InvalidMidiDataException {
    ShortMessage message = new ShortMessage(status, data1, data2);
    sequence.getTracks()[0].add(new MidiEvent(message, Math.round(seconds * TICKS_A_SECOND)));
    return this;
  }

  public MidiScore program(int channel, int program) throws InvalidMidiDataException {
    return send(0, ShortMessage.PROGRAM_CHANGE | channel, program, 0);
  }

  public MidiScore note(int channel, int key, int velocity, double onSeconds, double offSeconds)
      throws InvalidMidiDataException {
    return send(onSeconds, ShortMessage.NOTE_ON | channel, key, velocity)
        .send(offSeconds, ShortMessage.NOTE_OFF | channel, key, 0);
  }

  public MidiScore endAt(double seconds) throws InvalidMidiDataException {
    MetaMessage end = new MetaMessage(0x2F, new byte[0], 0);
    sequence.getTracks()[0].add(new MidiEvent(end, Math.round(seconds * TICKS_A_SECOND)));
    return this;
  }

  public Sequence sequence() {
    return sequence;
  }

  public Path write(Path file) throws IOException {
    MidiSystem.write(sequence, 1, file.toFile());
    return file;
  }
}
