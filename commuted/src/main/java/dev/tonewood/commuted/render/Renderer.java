package dev.tonewood.commuted.render;

import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.dsp.audio.FileType;
import dev.tonewood.dsp.audio.SampleFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import javax.sound.sampled.AudioInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Renders pieces to audio files and streams, in constant memory and as fast as it can.
 *
 * <pre>{@code
 * Renderer renderer = Renderer.builder(Engine.builder().sampleRate(44_100)).build();
 * renderer.render(MidiFile.read(Path.of("song.mid")), Path.of("song.wav"));
 * }</pre>
 *
 * <p>A renderer is immutable, and any number of threads may use it at once. The same piece and
 * settings give the same bytes. Interrupting a thread abandons its render. An {@link IOException}'s
 * message is one line that names the file and the cause.
 */
public final class Renderer {
  private final Settings settings;

  private Renderer(Settings settings) {
    this.settings = settings;
  }

  /** Starts from a copy of an engine's settings. Each render gets an engine of its own. */
  public static Builder builder(EngineBuilder engine) {
    return new Builder(engine.copy().offline(true));
  }

  /** Where a channel's stem goes: {@code song-ch01.wav} for {@code song.wav} and channel 0. */
  public static Path stemFile(Path mix, int channel) {
    return numbered(mix, "-ch", channel);
  }

  /** Where a track's stem goes: {@code song-track01.wav} for {@code song.wav} and track 0. */
  public static Path trackStemFile(Path mix, int track) {
    return numbered(mix, "-track", track);
  }

  /** Where the labels go: {@code song-labels.csv} for {@code song.wav}. */
  public static Path labelFile(Path mix) {
    return beside(mix, "-labels.csv");
  }

  private static Path numbered(Path mix, String word, int index) {
    String number = (index < 9 ? "0" : "") + (index + 1);
    return beside(mix, word + number + FileType.of(mix).orElse(FileType.WAV).ending());
  }

  private static Path beside(Path mix, String suffix) {
    String name = String.valueOf(mix.getFileName());
    int dot = name.lastIndexOf('.');
    return mix.resolveSibling((dot > 0 ? name.substring(0, dot) : name) + suffix);
  }

  /**
   * Writes the {@link FileType} that the name ends in, or else WAV. The file and its stems appear
   * together and whole, or not at all.
   */
  public RenderSummary render(MidiFile midi, Path file) throws IOException {
    return new Rendering(settings, midi, null).toFile(file);
  }

  /** Writes a file, and tells {@code progress} the fraction done, on the calling thread. */
  public RenderSummary render(MidiFile midi, Path file, DoubleConsumer progress)
      throws IOException {
    return new Rendering(settings, midi, progress).toFile(file);
  }

  /** Writes a file of unstated length to a stream, which stays open. It writes no stems. */
  public RenderSummary render(MidiFile midi, OutputStream out) throws IOException {
    return new Rendering(settings, midi, null).toStream(out);
  }

  /** Writes to a stream, and tells {@code progress} the fraction done, on the calling thread. */
  public RenderSummary render(MidiFile midi, OutputStream out, DoubleConsumer progress)
      throws IOException {
    return new Rendering(settings, midi, progress).toStream(out);
  }

  /** The mix as little-endian samples of unstated length, rendered as it is read. */
  public AudioInputStream stream(MidiFile midi) throws IOException {
    return new Rendering(settings, midi, null).toAudioStream();
  }

  /** A renderer's settings. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private static final double DEFAULT_MAX_SECONDS = 6 * 3600;
    private static final double MOST_GAIN_DB = 120;
    private static final double QUIETEST_LUFS = -60;
    private static final double LOUDEST_LUFS = -5;
    private static final double LONGEST_TAIL_SECONDS = 3600;
    // Over thirty years, and far from overflowing a count of frames.
    private static final double LONGEST_SECONDS = 1e9;

    private final EngineBuilder engine;
    private FileType fileType = FileType.WAV;
    private SampleFormat format = SampleFormat.S16;
    private int channels = 2;
    private double gainDb;
    private boolean normalize;
    private OptionalDouble loudnessLufs = OptionalDouble.empty();
    private OptionalDouble tailSeconds = OptionalDouble.empty();
    private double maxSeconds = DEFAULT_MAX_SECONDS;
    private boolean trim;
    private final List<Map.Entry<String, Instrument>> byTrack = new ArrayList<>();
    private @Nullable StemKind stems;
    private boolean listNotes;
    private boolean labels;
    private int threads = Runtime.getRuntime().availableProcessors();

    private Builder(EngineBuilder engine) {
      this.engine = engine;
    }

    /** The type of a stream, and of a file whose name ends in none. It is WAV by default. */
    public Builder fileType(FileType type) {
      fileType = Objects.requireNonNull(type);
      return this;
    }

    /** Whether to write one channel, the mean of left and right. */
    public Builder mono(boolean mono) {
      channels = mono ? 1 : 2;
      return this;
    }

    /** 16-bit by default. Integers are dithered and limited; floats are neither. */
    public Builder format(SampleFormat format) {
      this.format = Objects.requireNonNull(format);
      return this;
    }

    /** A gain from -120 to 120 dB, applied after any normalizing and before the limiter. */
    public Builder gainDb(double gainDb) {
      this.gainDb = within("the gain in dB", gainDb, -MOST_GAIN_DB, MOST_GAIN_DB);
      return this;
    }

    /** Whether to bring the peak to -1 dBFS, for which the piece is played twice. */
    public Builder normalize(boolean normalize) {
      this.normalize = normalize;
      return this;
    }

    /**
     * Brings the integrated loudness (ITU-R BS.1770) to this level, from -60 to -5 LUFS, making up
     * what the limiter takes off. It overrules {@link #normalize}, and plays the piece twice too.
     */
    public Builder loudnessLufs(double lufs) {
      loudnessLufs =
          OptionalDouble.of(within("the loudness in LUFS", lufs, QUIETEST_LUFS, LOUDEST_LUFS));
      return this;
    }

    /**
     * Ends the audio so long after End of Track, up to an hour, with a fade of 20 ms. By default it
     * ends once the sound is under -80 dBFS, and at most 20 s after End of Track.
     */
    public Builder tailSeconds(double seconds) {
      tailSeconds =
          OptionalDouble.of(within("the tail in seconds", seconds, 0, LONGEST_TAIL_SECONDS));
      return this;
    }

    /** A longer piece is refused before any work is done. The default is six hours. */
    public Builder maxSeconds(double seconds) {
      maxSeconds = within("the longest piece in seconds", seconds, 0, LONGEST_SECONDS);
      return this;
    }

    /**
     * Whether to write each channel that plays to its own {@linkplain Renderer#stemFile file} as
     * well, with the length and the gain of the mix.
     */
    public Builder stems(boolean stems) {
      this.stems = stems ? StemKind.CHANNEL : null;
      return this;
    }

    /**
     * Writes {@linkplain #stems stems}, of channels or of {@linkplain Renderer#trackStemFile
     * tracks}.
     */
    public Builder stemsBy(StemKind kind) {
      stems = Objects.requireNonNull(kind);
      return this;
    }

    /**
     * Plays a track on an instrument, whatever its channels and programs. A piece that has no such
     * track is refused.
     *
     * @param nameOrNumber one of {@link MidiFile#trackNames}, or a track's place in the file from 1
     */
    public Builder trackInstrument(String nameOrNumber, Instrument instrument) {
      byTrack.add(Map.entry(nameOrNumber, instrument));
      return this;
    }

    /**
     * Whether to start at the first note that can be heard, and end when the last has died away.
     */
    public Builder trim(boolean trim) {
      this.trim = trim;
      return this;
    }

    /** Whether to fill {@link RenderSummary#playedNotes}, which takes memory for every note. */
    public Builder listNotes(boolean list) {
      listNotes = list;
      return this;
    }

    /** The most threads that one render may use. It uses up to four, and the bytes are the same. */
    public Builder threads(int threads) {
      this.threads = (int) within("the number of threads", threads, 1, Integer.MAX_VALUE);
      return this;
    }

    /**
     * Whether to {@linkplain #listNotes list the notes}, and write them as CSV {@linkplain
     * Renderer#labelFile beside a file}.
     */
    public Builder labels(boolean labels) {
      this.labels = labels;
      return this;
    }

    /** A renderer with these settings. */
    public Renderer build() {
      return new Renderer(
          new Settings(
              engine,
              fileType,
              format,
              channels,
              gainDb,
              normalize,
              loudnessLufs,
              tailSeconds,
              maxSeconds,
              trim,
              List.copyOf(byTrack),
              stems,
              listNotes || labels,
              labels,
              threads));
    }

    private static double within(String what, double value, double least, double most) {
      if (!(value >= least && value <= most)) {
        throw new IllegalArgumentException(
            what + " must be from " + (long) least + " to " + (long) most + ", not " + value);
      }
      return value;
    }
  }
}
