package dev.tonewood.cli.render;

import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.Terminals;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.cli.options.Arguments;
import dev.tonewood.cli.options.Option;
import dev.tonewood.commuted.render.MidiFile;
import dev.tonewood.commuted.render.RenderSummary;
import dev.tonewood.commuted.render.Renderer;
import dev.tonewood.commuted.render.StemKind;
import dev.tonewood.dsp.audio.FileType;
import dev.tonewood.dsp.io.AtomicFile;
import dev.tonewood.dsp.io.Ffmpeg;
import dev.tonewood.dsp.io.FileErrors;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** Renders one piece to its output, and tells the user what came of it. Any thread may call. */
final class Writer {
  private static final List<String> OTHER_FORMATS =
      List.of(
          "m4a", "mp4", "aac", "aif", "aiff", "caf", "wma", "webm", "oga", "mid", "midi", "sf2",
          "sfz");
  private static final int CHANNELS_OF_ALL_PORTS = 16 * 128;

  private final Arguments arguments;
  private final Console console;
  private final Setup setup;
  // By size, so that a large batch need not compare every output with every input.
  private final Map<Long, List<Path>> inputsBySize = new HashMap<>();
  private final Renderer renderer;

  /**
   * No output may replace one of {@code pieces}, of which {@code atOnce} are rendered at a time.
   */
  Writer(Arguments arguments, Console console, Setup setup, List<Path> pieces, int atOnce) {
    this.arguments = arguments;
    this.console = console;
    this.setup = setup;
    List<Path> inputs = new ArrayList<>(setup.inputs());
    inputs.addAll(pieces);
    for (Path input : inputs) {
      Long size = input.toFile().length();
      List<Path> alike = inputsBySize.getOrDefault(size, new ArrayList<>());
      alike.add(input);
      inputsBySize.put(size, alike);
    }
    renderer = setup.renderer(atOnce);
  }

  /** Refuses a value of {@code -o} that cannot take one audio file. */
  void checkOutput(Path output) throws IOException {
    if (output.toString().equals(Job.STREAM)) {
      if (arguments.has(Option.JSON)
          || arguments.has(Option.LABELS)
          || Setup.writesStems(arguments)) {
        throw new UsageException(
            "-o - takes standard output, so --json, --labels and --stems need a file");
      }
      if (console.rawOut() instanceof FileOutputStream && Terminals.onOutput()) {
        throw new UsageException("-o - writes audio, so pipe it or redirect it");
      }
      checkType(Setup.fileType(arguments), "standard output");
      return;
    }
    spareInputs(output);
    if (OTHER_FORMATS.contains(Plan.ending(output))) {
      throw new UsageException(output + ": name the output .wav, .flac, .mp3, .ogg or .opus");
    }
    FileType type = FileType.of(output).orElse(Setup.fileType(arguments));
    if (arguments.has(Option.TYPE) && type != Setup.fileType(arguments)) {
      throw new UsageException(
          output + ": its ending contradicts --type " + arguments.text(Option.TYPE));
    }
    checkType(type, output.toString());
  }

  /** Refuses a type of file that cannot be written, before any work is done. */
  void checkType(FileType type, String name) throws IOException {
    if (type == FileType.FLAC && setup.formatName().equals("f32")) {
      throw new UsageException(name + ": FLAC holds no floats; choose --format s16 or s24");
    }
    if (type != FileType.WAV && type != FileType.FLAC) {
      Ffmpeg.find(name, "writing " + type.ending());
    }
  }

  /** Whether {@code --skip-existing} spares this job. */
  boolean skips(Job job) {
    return arguments.has(Option.SKIP_EXISTING)
        && !job.toStream()
        && Files.isRegularFile(job.output());
  }

  Map<String, Object> skip(Job job) {
    say(job, job.output() + ": skipped, since it exists");
    return Summaries.start(job.input().toString(), job, "skipped");
  }

  /** Returns the summary for {@code --json}. */
  Map<String, Object> write(MidiFile midi, Job job, DoubleConsumer progress) throws IOException {
    long startNanos = System.nanoTime();
    List<String> warnings = new ArrayList<>(setup.warnings());
    for (String warning : midi.warnings()) {
      warnings.add(midi.name() + ": " + warning);
      console.warn(midi.name() + ": " + warning);
    }
    RenderSummary summary =
        job.toStream() ? toStream(midi, progress) : toFile(midi, job.output(), progress);
    double elapsedSeconds = (System.nanoTime() - startNanos) * 1e-9;
    say(job, Summaries.line(job, summary, elapsedSeconds));
    Map<String, Object> object = Summaries.start(midi.name(), job, "rendered");
    object.put("format", setup.formatName());
    object.put("channels", arguments.has(Option.MONO) ? 1 : 2);
    Summaries.describe(summary, elapsedSeconds, object);
    if (arguments.has(Option.LABELS)) {
      object.put("labels", Renderer.labelFile(job.output()));
    }
    object.put("warnings", warnings);
    return object;
  }

  private RenderSummary toStream(MidiFile midi, DoubleConsumer progress) throws IOException {
    try {
      return renderer.render(midi, console.rawOut(), progress);
    } catch (IOException e) {
      throw FileErrors.about("standard output", e);
    }
  }

  private RenderSummary toFile(MidiFile midi, Path file, DoubleConsumer progress)
      throws IOException {
    spareInputs(file);
    if (arguments.has(Option.LABELS)) {
      spareInputs(Renderer.labelFile(file));
    }
    boolean byTrack = Setup.stemKind(arguments) == StemKind.TRACK;
    int mostStems = byTrack ? midi.trackNames().size() : CHANNELS_OF_ALL_PORTS;
    for (int index = 0; Setup.writesStems(arguments) && index < mostStems; index++) {
      spareInputs(byTrack ? Renderer.trackStemFile(file, index) : Renderer.stemFile(file, index));
    }
    return renderer.render(midi, file, progress);
  }

  private void spareInputs(Path output) throws IOException {
    AtomicFile.refuseToReplace(
        output, inputsBySize.getOrDefault(output.toFile().length(), List.of()));
  }

  private void say(Job job, String line) {
    if (job.toStream() || job.output().toString().equals("/dev/stdout")) {
      console.remark(line);
    } else if (!arguments.has(Option.JSON)) {
      console.println(Console.printable(line));
    }
  }
}
