package dev.tonewood.cli.render;

import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.Progress;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.cli.options.Arguments;
import dev.tonewood.cli.options.Option;
import dev.tonewood.cli.options.TabledCommand;
import dev.tonewood.commuted.render.MidiFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** {@code tonewood note}: auditions keys of an instrument, with no MIDI file. */
public final class NoteCommand implements TabledCommand {
  private static final int DEFAULT_VELOCITY = 80;
  private static final double DEFAULT_HOLD_SECONDS = 2;
  private static final int LONGEST_HOLD_SECONDS = 600;

  private final Console console;

  /** The command reports through this console. */
  public NoteCommand(Console console) {
    this.console = console;
  }

  @Override
  public Help help() {
    return new Help(
        "Render single notes or a chord, on the piano unless told otherwise.",
        "KEY...",
        "Names such as E2, F#3 and Bb4, where C4 is middle C, or MIDI numbers.",
        List.of(
            "note A4 -o a.wav",
            "note E2 A2 D3 G3 B3 E4 --instrument nylon-guitar --velocity 110 -o open.wav",
            "note C3 G3 E4 --chord --seconds 6 --instrument mine.toml -o chord.wav"));
  }

  @Override
  public List<Option> options() {
    return Setup.around(
        List.of(
            Option.OUTPUT,
            Option.TYPE,
            Option.INSTRUMENT,
            Option.VELOCITY,
            Option.SECONDS,
            Option.CHORD),
        List.of(
            Option.FORMAT,
            Option.MONO,
            Option.NORMALIZE,
            Option.LOUDNESS,
            Option.TAIL,
            Option.MAX_SECONDS,
            Option.LABELS,
            Option.THREADS,
            Option.JSON));
  }

  @Override
  public int run(Arguments arguments) throws IOException {
    MidiFile midi = compose(arguments);
    if (!arguments.has(Option.OUTPUT)) {
      throw new UsageException("name the file to write with -o, as in -o note.wav");
    }
    if (arguments.text(Option.OUTPUT).endsWith("/")) {
      throw new UsageException(
          arguments.text(Option.OUTPUT) + ": note writes one file, so name it, as in -o note.wav");
    }
    Job job = new Job(Path.of(""), Path.of(arguments.text(Option.OUTPUT)));
    Writer writer = new Writer(arguments, console, new Setup(arguments, console), List.of(), 1);
    writer.checkOutput(job.output());
    Map<String, Object> summary;
    try (Progress progress = console.progress(midi.name())) {
      summary = writer.write(midi, job, progress);
    }
    if (arguments.has(Option.JSON)) {
      console.printJson(summary);
    }
    return 0;
  }

  private static MidiFile compose(Arguments arguments) throws IOException {
    List<String> names = arguments.operands();
    if (names.isEmpty()) {
      throw new UsageException("name a key, such as E2; see 'tonewood note --help'");
    }
    int[] keys = new int[names.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = KeyNames.parse(names.get(i));
    }
    int velocity =
        arguments.has(Option.VELOCITY) ? arguments.whole(Option.VELOCITY) : DEFAULT_VELOCITY;
    if (velocity < 1 || velocity > Byte.MAX_VALUE) {
      throw new UsageException("--velocity must be from 1 to 127, not " + velocity);
    }
    double holdSeconds =
        arguments.has(Option.SECONDS) ? arguments.number(Option.SECONDS) : DEFAULT_HOLD_SECONDS;
    if (holdSeconds < 0 || holdSeconds > LONGEST_HOLD_SECONDS) {
      throw new UsageException(
          "--seconds must be from 0 to " + LONGEST_HOLD_SECONDS + ", not " + holdSeconds);
    }
    byte[] file = KeyNames.toMidi(keys, velocity, holdSeconds, arguments.has(Option.CHORD));
    return MidiFile.read(new ByteArrayInputStream(file), String.join(" ", names));
  }
}
