package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.FileErrors;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/**
 * An audio file that has been recognised but not decoded. It tells its shape from its header, and
 * decodes only the channels that are asked for. It holds nothing that must be closed.
 *
 * <p>WAV (also RF64, BW64 and RIFX), AIFF, AIFC and FLAC are read here. M4A, MP3, AAC, Ogg, Opus,
 * WebM and CAF go through the user's {@code ffmpeg}. A file is known by its content, never by its
 * name. One that is cut short gives what it has, with a warning.
 */
public final class AudioFile {
  private final Source source;
  private final Decoder decoder;

  AudioFile(Source source) throws BadInputException {
    this.source = source;
    decoder = decoderFor(source);
  }

  /**
   * Opens a file, or takes in a pipe of up to 512 MB.
   *
   * @throws BadInputException if it is unreadable or in another format
   */
  public static AudioFile open(Path file) throws BadInputException {
    return new AudioFile(Source.of(file));
  }

  /** The number of channels. */
  public int channels() throws BadInputException {
    return decoder.shape().channels();
  }

  /** The rate that the file states, which need not be whole. */
  public double sampleRateHz() throws BadInputException {
    return decoder.shape().sampleRateHz();
  }

  /** The length. For a compressed file it is what the header says, or else an estimate. */
  public long frames() throws BadInputException {
    return decoder.shape().frames();
  }

  /** The duration of {@link #frames}. */
  public double seconds() throws BadInputException {
    return frames() / sampleRateHz();
  }

  /**
   * Decodes some channels, at eight bytes a sample.
   *
   * @param channels which to keep, from 0 and in this order; none means all
   * @throws BadInputException if it is damaged, without samples or longer than {@code maxSeconds},
   *     if it lacks one of the channels, if they would fill half of the heap, or if a sample is not
   *     finite
   */
  public Recording read(double maxSeconds, int... channels) throws BadInputException {
    Tracks.Doubles tracks = new Tracks.Doubles();
    Intake intake = decode(maxSeconds, channels, tracks);
    return new Recording(tracks.samples(), intake.sampleRateHz(), intake.warnings());
  }

  /** As {@link #read}, at four bytes a sample. That is exact for samples of up to 24 bits. */
  public CompactRecording readCompact(double maxSeconds, int... channels) throws BadInputException {
    Tracks.Floats tracks = new Tracks.Floats();
    Intake intake = decode(maxSeconds, channels, tracks);
    return new CompactRecording(tracks.samples(), intake.sampleRateHz(), intake.warnings());
  }

  private Intake decode(double maxSeconds, int[] channels, Tracks tracks) throws BadInputException {
    Intake intake = new Intake(source, maxSeconds, channels, tracks);
    try {
      decoder.decode(intake);
    } catch (IOException e) {
      throw FileErrors.about(source.name(), e);
    }
    intake.finish();
    return intake;
  }

  private static Decoder decoderFor(Source source) throws BadInputException {
    ByteBuffer bytes = source.content();
    String container = IffChunk.tag(bytes, 0);
    String form = IffChunk.tag(bytes, 8);
    if (container.equals("fLaC")) {
      return new FlacReader(source);
    }
    if (WavReader.CONTAINERS.contains(container) && form.equals("WAVE")) {
      return WavReader.open(source);
    }
    if (container.equals("FORM") && (form.equals("AIFF") || form.equals("AIFC"))) {
      return AiffReader.open(source);
    }
    return OtherFormats.open(source);
  }
}
