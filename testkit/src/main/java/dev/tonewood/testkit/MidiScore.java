package dev.tonewood.testkit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import javax.sound.midi.Track;

/** A piece for a test, timed in seconds and written by the JDK. */
public final class MidiScore {
  private static final int TICKS_A_SECOND = 1000;

  private final Sequence sequence;
  private Track track;

  public MidiScore() throws InvalidMidiDataException {
    sequence = new Sequence(Sequence.PPQ, TICKS_A_SECOND / 2, 1);
    track = sequence.getTracks()[0];
  }

  /** Writes what follows into a new track of this name, unless nothing has been written yet. */
  public MidiScore track(String name) throws InvalidMidiDataException {
    track = track.size() > 1 ? sequence.createTrack() : track;
    return meta(0, 0x03, name.getBytes(StandardCharsets.UTF_8));
  }

  /** Sends the track to a port. */
  public MidiScore port(int port) throws InvalidMidiDataException {
    return meta(0, 0x21, (byte) port);
  }

  public MidiScore meta(double seconds, int type, byte... data) throws InvalidMidiDataException {
    return add(seconds, new MetaMessage(type, data, data.length));
  }

  /** Takes the whole message in hexadecimal, with spaces anywhere. */
  public MidiScore sysEx(double seconds, String hex) throws InvalidMidiDataException {
    byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
    return add(seconds, new SysexMessage(bytes, bytes.length));
  }

  /** Sends pairs of a controller and its value. */
  public MidiScore control(double seconds, int channel, int... pairs)
      throws InvalidMidiDataException {
    for (int i = 0; i < pairs.length; i += 2) {
      send(seconds, ShortMessage.CONTROL_CHANGE | channel, pairs[i], pairs[i + 1]);
    }
    return this;
  }

  /** Sets the high byte of a registered parameter. */
  public MidiScore rpn(double seconds, int channel, int parameter, int value)
      throws InvalidMidiDataException {
    return control(seconds, channel, 101, 0, 100, parameter, 6, value);
  }

  /** Bends by a share of the range, from -1 to just under 1. */
  public MidiScore bend(double seconds, int channel, double share) throws InvalidMidiDataException {
    int value = (int) Math.round(8192 * (1 + share));
    return send(seconds, ShortMessage.PITCH_BEND | channel, value & 127, value >> 7);
  }

  public MidiScore send(double seconds, int status, int data1, int data2)
      throws InvalidMidiDataException {
    return add(seconds, new ShortMessage(status, data1, data2));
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
    return meta(seconds, 0x2F);
  }

  public Sequence sequence() {
    return sequence;
  }

  public Path write(Path file) throws IOException {
    MidiSystem.write(sequence, 1, file.toFile());
    return file;
  }

  private MidiScore add(double seconds, MidiMessage message) {
    track.add(new MidiEvent(message, Math.round(seconds * TICKS_A_SECOND)));
    return this;
  }
}
