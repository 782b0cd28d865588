package dev.tonewood.bench.race;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import javax.sound.midi.Track;

/**
 * The pieces that are measured, and variants of Islamey, which are written into a scratch folder.
 */
final class Repertoire {
  static final String ISLAMEY = "piano-balakirev-islamey.mid";
  static final String CAPRICHO = "guitar-tarrega-capricho-arabe.mid";
  static final String CHOPIN = "piano-chopin-op38-halfpedal.mid";

  private static final int CHANNELS = 16;

  private final Path source;
  private final Path scratch;

  Repertoire(Path music, Path scratch) {
    source = music.resolve(ISLAMEY);
    this.scratch = scratch;
  }

  /** The piece so many times over; with 0, a file with no notes. */
  Path repeated(int times) throws IOException, InvalidMidiDataException {
    return write("times-" + times, times, List.of());
  }

  /** The piece with every channel bent up by 37 cents. */
  Path bent() throws IOException, InvalidMidiDataException {
    MidiMessage[] bends = new MidiMessage[CHANNELS];
    for (int channel = 0; channel < CHANNELS; channel++) {
      bends[channel] = new ShortMessage(ShortMessage.PITCH_BEND, channel, 0, 76);
    }
    return write("bent", 1, List.of(bends));
  }

  /** The piece in quarter-comma meantone, by the MIDI Tuning Standard's octave message. */
  Path retuned() throws IOException, InvalidMidiDataException {
    int[] cents = {10, -14, 3, 21, -3, 14, -10, 7, -17, 0, 17, -7};
    byte[] head = {(byte) 0xF0, 0x7E, 0x7F, 0x08, 0x08, 0x03, 0x7F, 0x7F};
    byte[] bytes = Arrays.copyOf(head, head.length + cents.length + 1);
    for (int i = 0; i < cents.length; i++) {
      bytes[head.length + i] = (byte) (64 + cents[i]);
    }
    bytes[bytes.length - 1] = (byte) 0xF7;
    return write("retuned", 1, List.of(new SysexMessage(bytes, bytes.length)));
  }

  private Path write(String name, int times, List<MidiMessage> opening)
      throws IOException, InvalidMidiDataException {
    Sequence once = MidiSystem.getSequence(source.toFile());
    Sequence made = new Sequence(once.getDivisionType(), once.getResolution());
    for (Track from : once.getTracks()) {
      Track to = made.createTrack();
      for (int time = 0; time < times; time++) {
        // The last event is End of Track.
        for (int i = 0; i < from.size() - 1; i++) {
          long tick = time * once.getTickLength() + from.get(i).getTick();
          to.add(new MidiEvent(from.get(i).getMessage(), tick));
        }
      }
    }
    // A tick late, so that a reset at the piece's start cannot undo them.
    opening.forEach(message -> made.getTracks()[0].add(new MidiEvent(message, 1)));
    Path file = scratch.resolve(name + ".mid");
    MidiSystem.write(made, 1, file.toFile());
    return file;
  }
}
