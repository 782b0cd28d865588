package dev.tonewood.cli.render;

import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.Progress;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.cli.options.Arguments;
import dev.tonewood.cli.options.Option;
import dev.tonewood.cli.options.TabledCommand;
import dev.tonewood.commuted.render.MidiFile;
import dev.tonewood.dsp.audio.FileType;
import dev.tonewood.dsp.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code tonewood render}: MIDI files to audio files. */
public final class RenderCommand implements TabledCommand {
  private final Console console;

  /** The command reports through this console. */
  public RenderCommand(Console console) {
    this.console = console;
  }

  @Override
  public Help help() {
    return new Help(
        "Render MIDI files to WAV, FLAC, MP3, Ogg or Opus.",
        "IN.mid...",
        "MIDI files, folders of them, or - for standard input. Without -o, each output goes"
            + " beside its input, named .wav or by --type.",
        List.of(
            "render song.mid",
            "render song.mid -o song-24.wav --rate 96000 --format s24 --normalize",
            "render duet.mid --map 1=mandolin --map 2=steel-guitar --stems",
            "render band.mid --map-track Bass=upright-bass --stems-by track --trim",
            "render study.mid --instrument nylon-guitar --body tap.wav --dry",
            "render album/ -o rendered/ --type flac --skip-existing",
            "render song.mid -o song.mp3 --loudness -16"));
  }

  @Override
  public List<Option> options() {
    return Setup.around(
        List.of(
            Option.OUTPUT,
            Option.TYPE,
            Option.INSTRUMENT,
            Option.MAP,
            Option.MAP_TRACK,
            Option.OTHERS),
        List.of(
            Option.FORMAT,
            Option.MONO,
            Option.NORMALIZE,
            Option.LOUDNESS,
            Option.TAIL,
            Option.TRIM,
            Option.MAX_SECONDS,
            Option.STEMS,
            Option.STEMS_BY,
            Option.LABELS,
            Option.SKIP_EXISTING,
            Option.THREADS,
            Option.JSON));
  }

  @Override
  public int run(Arguments arguments) throws IOException {
    List<String> operands = arguments.operands();
    if (operands.isEmpty() || operands.contains("")) {
      throw new UsageException("name a MIDI file to render; see 'tonewood render --help'");
    }
    for (String operand : operands) {
      if (arguments.has(Option.LABELS) && Plan.ending(Path.of(operand)).equals("csv")) {
        throw new UsageException(
            "--labels takes no name; it writes OUT-labels.csv beside the audio");
      }
    }
    String output = arguments.has(Option.OUTPUT) ? arguments.text(Option.OUTPUT) : null;
    boolean several = operands.size() > 1 || Files.isDirectory(Path.of(operands.get(0)));
    boolean toOneFile = output != null && !Plan.namesFolder(output);
    if (operands.contains(Job.STREAM) && (several || !toOneFile)) {
      throw new UsageException("standard input must be the only input, with -o naming a file");
    }
    if (output != null && toOneFile) {
      if (!several) {
        return renderOne(arguments, new Job(Path.of(operands.get(0)), Path.of(output)), false);
      }
      if (output.equals(Job.STREAM) || FileType.of(Path.of(output)).isPresent()) {
        throw new UsageException("several pieces need a folder for -o, not '" + output + "'");
      }
    }
    Path folder = output == null ? null : Path.of(output);
    Plan plan =
        new Plan(
            operands,
            folder,
            new OutputNames(Setup.fileType(arguments), Setup.writesStems(arguments)),
            console);
    if (several) {
      return renderAll(arguments, plan, folder);
    }
    plan.check(plan.jobs().get(0));
    return renderOne(arguments, plan.jobs().get(0), true);
  }

  private int renderOne(Arguments arguments, Job job, boolean makeFolder) throws IOException {
    Writer writer =
        new Writer(arguments, console, new Setup(arguments, console), List.of(job.input()), 1);
    writer.checkOutput(job.output());
    Map<String, Object> summary;
    if (writer.skips(job)) {
      summary = writer.skip(job);
    } else {
      MidiFile midi = job.read();
      if (makeFolder) {
        job.createOutputFolder();
      }
      try (Progress progress = console.progress(String.valueOf(job.input().getFileName()))) {
        summary = writer.write(midi, job, progress);
      }
    }
    if (arguments.has(Option.JSON)) {
      console.printJson(summary);
    }
    return 0;
  }

  private int renderAll(Arguments arguments, Plan plan, @Nullable Path folder) throws IOException {
    Setup setup = new Setup(arguments, console);
    if (folder != null && Files.exists(folder)) {
      AtomicFile.createFolder(folder);
    }
    List<Path> pieces = new ArrayList<>();
    for (Job job : plan.jobs()) {
      pieces.add(job.input());
    }
    // More pieces at once than there are cores would only take more memory.
    int cores = Runtime.getRuntime().availableProcessors();
    int atOnce = Math.min(Math.min(setup.threads(), cores), pieces.size());
    Writer writer = new Writer(arguments, console, setup, pieces, atOnce);
    writer.checkType(Setup.fileType(arguments), "--type");
    List<Map<String, Object>> files;
    try (Progress progress = console.progress(Summaries.count(pieces.size(), "piece"))) {
      files = new Batch(plan, writer, console, progress).renderAll(atOnce);
    }
    int rendered = count(files, "rendered");
    int skipped = count(files, "skipped");
    int failed = count(files, "failed");
    if (arguments.has(Option.JSON)) {
      Map<String, Object> summary = new LinkedHashMap<>();
      summary.put("rendered", rendered);
      summary.put("skipped", skipped);
      summary.put("failed", failed);
      summary.put("files", files);
      console.printJson(summary);
    } else {
      console.println(rendered + " rendered, " + skipped + " skipped, " + failed + " failed");
    }
    return failed == 0 ? 0 : 1;
  }

  private static int count(List<Map<String, Object>> files, String status) {
    int count = 0;
    for (Map<String, Object> file : files) {
      count += status.equals(file.get("status")) ? 1 : 0;
    }
    return count;
  }
}
