package dev.tonewood.commuted.render;

import dev.tonewood.commuted.midi.Events;
import dev.tonewood.commuted.midi.Smf;
import dev.tonewood.dsp.io.InputFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;

/**
 * A piece to render: a Standard MIDI File of format 0, 1 or 2, bare or RIFF-wrapped, of up to 64
 * MB. A damaged file gives what it has, with {@link #warnings}. It is immutable.
 */
public final class MidiFile {
  private static final int LIMIT_MEGABYTES = 64;

  private final String name;
  private final Smf smf;
  private final List<Path> sources;

  private MidiFile(String name, byte[] bytes, List<Path> sources) throws IOException {
    this.name = name;
    this.smf = new Smf(bytes, name);
    this.sources = sources;
  }

  /**
   * Reads a file, which is known by its content and not by its name.
   *
   * @throws IOException with one line that names the file and the cause
   */
  public static MidiFile read(Path file) throws IOException {
    return new MidiFile(
        file.toString(), InputFiles.readBytes(file, LIMIT_MEGABYTES), List.of(file));
  }

  /** Reads a stream to its end, and leaves it open. Messages will call it {@code name}. */
  public static MidiFile read(InputStream in, String name) throws IOException {
    return new MidiFile(name, InputFiles.readBytes(in, name, LIMIT_MEGABYTES), List.of());
  }

  /** Takes a copy of a sequence, whose tracks play together. */
  public static MidiFile of(Sequence sequence) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    MidiSystem.write(sequence, 1, bytes);
    return new MidiFile("sequence", bytes.toByteArray(), List.of());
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

  Events events() {
    return smf.events();
  }

  /** The files that no output may replace. */
  List<Path> sources() {
    return sources;
  }
}
