package dev.tonewood.commuted.render;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.engine.Tally;
import dev.tonewood.commuted.output.Loudness;
import dev.tonewood.commuted.output.OutputStage;
import dev.tonewood.commuted.output.encode.Encoder;
import dev.tonewood.commuted.output.encode.Encoding;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.FileType;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.io.AtomicFile;
import dev.tonewood.dsp.io.FileGroup;
import dev.tonewood.dsp.signal.Decibels;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import javax.sound.sampled.AudioInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The passes that one piece needs: one to find its peak or loudness if that is to be set, one for
 * the mix, and one for each stem. The engine is repeatable, so no pass has to store audio for the
 * next.
 */
final class Rendering implements DoubleConsumer {
  private static final double NORMAL_PEAK_DBFS = -1;
  private static final double MOST_LOUDNESS_GAIN = 1000;

  /** Blocks in flight hold every sounding part, at about 2 MB each. More play on one thread. */
  private static final int MOST_SHARED_PARTS = 48;

  /** In place of a stem's number. */
  private static final int MIX = -1;

  private final Settings settings;
  private final MidiFile midi;
  private final Piece piece;
  private final @Nullable DoubleConsumer progress;
  private double gain;
  private OptionalDouble loudnessLufs = OptionalDouble.empty();
  private double passStart;
  private double passShare;

  Rendering(Settings settings, MidiFile midi, @Nullable DoubleConsumer progress)
      throws BadInputException {
    piece = new Piece(midi, settings);
    if (piece.seconds() > settings.maxSeconds()) {
      throw new BadInputException(
          midi.name(),
          "lasts "
              + span(piece.seconds())
              + ", over the limit of "
              + span(settings.maxSeconds())
              + "; --max-seconds raises it");
    }
    this.settings = settings;
    this.midi = midi;
    this.progress = progress;
    gain = Decibels.toGain(settings.gainDb());
  }

  RenderSummary toFile(Path file) throws IOException {
    StemKind kind = settings.stems();
    try (FileGroup group = new FileGroup(midi.sources())) {
      Encoding.check(typeOf(file), settings.format(), file.toString());
      AtomicFile out = group.create(file);
      Playback mix = newMix(kind != null);
      OutputStage stage = write(mix, MIX, typeOf(file), out, file.toString());
      List<Path> stems = kind != null ? writeStems(kind, file, mix, group) : List.of();
      RenderSummary summary = new RenderSummary(mix, piece, stage, loudnessLufs, stems);
      if (settings.labels()) {
        group.write(Renderer.labelFile(file), Labels.toCsv(summary.playedNotes()));
      }
      group.commit();
      return summary;
    }
  }

  RenderSummary toStream(OutputStream out) throws IOException {
    Playback mix = newMix(false);
    OutputStage stage = write(mix, MIX, settings.fileType(), out, "the output");
    return new RenderSummary(mix, piece, stage, loudnessLufs, List.of());
  }

  AudioInputStream toAudioStream() throws IOException {
    Playback mix = newMix(false);
    return SampleStream.of(mix, newStage(mix, MIX), settings.format());
  }

  /** Takes the fraction of the current pass that is done. */
  @Override
  public void accept(double fraction) {
    if (progress != null) {
      progress.accept(passStart + passShare * fraction);
    }
  }

  private Playback newMix(boolean stems) throws IOException {
    // All the stems together are about as much work as the mix.
    boolean measured = settings.normalize() || settings.loudnessLufs().isPresent();
    passShare = 1.0 / (1 + (measured ? 1 : 0) + (stems ? 1 : 0));
    if (settings.loudnessLufs().isPresent()) {
      setLoudness(settings.loudnessLufs().getAsDouble());
    } else if (settings.normalize()) {
      double peak = measurePeak();
      gain *= peak > 0 ? Decibels.toGain(NORMAL_PEAK_DBFS) / peak : 1;
    }
    passStart += measured ? passShare : 0;
    return newPlayback(piece.whole(), settings.listNotes());
  }

  private void setLoudness(double lufs) throws IOException {
    // Whatever the gain will lift over the meter's gate must be measured, so this pass rings on.
    Playback playback = newPlayback(piece.whole(), false, MOST_LOUDNESS_GAIN);
    Loudness meter = new Loudness(playback.engine().sampleRateHz(), settings.channels() == 1);
    run(playback, block -> meter.add(block.left, block.right, block.frames));
    boolean limited = settings.format() != SampleFormat.F32;
    gain *= meter.gainFor(lufs, limited);
    loudnessLufs = OptionalDouble.of(meter.lufs(gain, limited));
  }

  private double measurePeak() throws IOException {
    Playback playback = newPlayback(piece.whole(), false);
    OutputStage meter =
        new OutputStage(
            SampleFormat.F32, playback.engine().sampleRateHz(), settings.channels(), 1, 0);
    byte[] unused = meter.newBuffer(StereoBlock.CAPACITY);
    run(playback, block -> meter.encode(block.left, block.right, block.frames, unused));
    meter.flush(unused);
    return meter.peak();
  }

  private List<Path> writeStems(StemKind kind, Path mixFile, Playback mix, FileGroup group)
      throws IOException {
    Tally tally = mix.engine().timeline().tally();
    BitSet played = kind == StemKind.TRACK ? tally.tracksPlayed() : tally.channelsPlayed();
    passStart += passShare;
    passShare /= Math.max(1, played.cardinality());
    List<Path> files = new ArrayList<>();
    for (int index = played.nextSetBit(0); index >= 0; index = played.nextSetBit(index + 1)) {
      Path file =
          kind == StemKind.TRACK
              ? Renderer.trackStemFile(mixFile, index)
              : Renderer.stemFile(mixFile, index);
      Playback stem = newPlayback(piece.whole().only(kind, index), false);
      stem.ending().stopAt(mix.frames());
      write(stem, index, FileType.of(file).orElseThrow(), group.create(file), file.toString());
      files.add(file);
      passStart += passShare;
    }
    return files;
  }

  private OutputStage write(
      Playback playback, int stem, FileType type, OutputStream out, String name)
      throws IOException {
    OutputStage stage = newStage(playback, stem);
    int rateHz = (int) playback.engine().sampleRateHz();
    Encoding encoding = new Encoding(type, settings.format(), rateHz, settings.channels());
    try (Encoder encoder = encoding.open(out, name, playback.ending().latestFrame())) {
      BlockWriter writer = new BlockWriter(stage, encoder);
      run(playback, writer);
      writer.flush();
      if (!Double.isFinite(stage.peak())) {
        throw new BadInputException(
            midi.name(), "the sound grew without bound; check the instrument and the body");
      }
      encoder.finish();
    }
    return stage;
  }

  private void run(Playback playback, Pipeline.Sink sink) throws IOException {
    boolean shared = midi.smf().uses().size() <= MOST_SHARED_PARTS;
    Pipeline.run(playback, sink, shared ? settings.threads() : 1, this);
  }

  private Playback newPlayback(Excerpt excerpt, boolean listNotes) {
    return newPlayback(excerpt, listNotes, gain);
  }

  private Playback newPlayback(Excerpt excerpt, boolean listNotes, double laterGain) {
    Engine engine = settings.engine().build();
    Ending ending = new Ending(piece, settings.tailSeconds(), engine.sampleRateHz(), laterGain);
    return new Playback(engine, piece, excerpt, ending, listNotes);
  }

  private OutputStage newStage(Playback playback, int stem) {
    return new OutputStage(
        settings.format(), playback.engine().sampleRateHz(), settings.channels(), gain, stem + 1);
  }

  private FileType typeOf(Path file) {
    return FileType.of(file).orElse(settings.fileType());
  }

  private static String span(double seconds) {
    String count = Math.round(seconds * 10) / 10.0 + " s";
    return seconds < 2 * 3600
        ? count
        : Math.round(seconds) + " s (" + Math.round(seconds / 360) / 10.0 + " hours)";
  }
}
