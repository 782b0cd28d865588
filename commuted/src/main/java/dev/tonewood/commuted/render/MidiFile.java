package dev.tonewood.commuted.render;

import dev.tonewood.commuted.midi.Smf;
import dev.tonewood.commuted.midi.TrackHead;
import dev.tonewood.dsp.io.InputFiles;
import dev.tonewood.dsp.io.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.Sequence;

/**
 * A piece to render: a Standard MIDI File of format 0, 1 or 2, bare or RIFF-wrapped, of up to 64
 * MB. A damaged file gives what it has, with {@link #warnings}. It is immutable.
 */
public final class MidiFile {
  private final String name;
  private final Smf smf;
  private final List<Path> sources;

  private MidiFile(String name, Smf smf, List<Path> sources) {
    this.name = name;
    this.smf = smf;
    this.sources = sources;
  }

  /**
   * Reads a file, which is known by its content and not by its name.
   *
   * @throws IOException with one line that names the file and the cause
   */
  public static MidiFile read(Path file) throws IOException {
    Smf smf = new Smf(InputFiles.readBytes(file, InputLimits.MIDI_MEGABYTES), file.toString());
    return new MidiFile(file.toString(), smf, List.of(file));
  }

  /** Reads a stream to its end, and leaves it open. Messages will call it {@code name}. */
  public static MidiFile read(InputStream in, String name) throws IOException {
    return new MidiFile(
        name, new Smf(InputFiles.readBytes(in, name, InputLimits.MIDI_MEGABYTES), name), List.of());
  }

  /** Takes a copy of a sequence, whose tracks play together. Clocks and the like are left out. */
  public static MidiFile of(Sequence sequence) throws IOException {
    return new MidiFile("sequence", Smf.of(sequence, "sequence"), List.of());
  }

  /** The path that it was read from, or the name that it was given. */
  public String name() {
    return name;
  }

  /** The time of the last End of Track. */
  public double seconds() {
    return smf.seconds();
  }

  /** The number of notes on all channels, drums included. */
  public long notes() {
    return smf.notes();
  }

  /** One line for each kind of damage that was found. */
  public List<String> warnings() {
    return smf.warnings();
  }

  /** Each track's name, in the order of the file. A track with none has an empty one. */
  public List<String> trackNames() {
    List<String> names = new ArrayList<>();
    for (TrackHead track : smf.tracks()) {
      names.add(track.name());
    }
    return List.copyOf(names);
  }

  Smf smf() {
    return smf;
  }

  /** The files that no output may replace. */
  List<Path> sources() {
    return sources;
  }
}
