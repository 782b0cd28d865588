package dev.tonewood.body;

import dev.tonewood.body.prepare.Refusals;
import dev.tonewood.body.prepare.TapRecording;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.AudioFile;
import dev.tonewood.dsp.audio.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A body's impulse response, ready to be factored. Preparing a recording skips its lead-in, removes
 * an offset or rumble that matters, averages its taps and drops the tail that is only noise.
 */
public final class BodyResponse {
  private final TapRecording recording;
  private final double sampleRateHz;
  private final int channel;
  private final List<String> fileWarnings;

  private BodyResponse(
      TapRecording recording, double sampleRateHz, int channel, List<String> fileWarnings) {
    this.recording = recording;
    this.sampleRateHz = sampleRateHz;
    this.channel = channel;
    this.fileWarnings = fileWarnings;
  }

  /**
   * Reads and prepares one channel, counted from 0, of an audio file. Of a file with two channels
   * the other is kept too, and plays in stereo. No further channel is decoded.
   *
   * @throws BadInputException if it is unreadable, silent, longer than 120 s or too large for the
   *     heap
   */
  public static BodyResponse read(Path file, int channel) throws IOException {
    AudioFile audio = AudioFile.open(file);
    String source = file.toString();
    Refusals.checkChannel(source, audio.channels(), channel);
    boolean two = audio.channels() == 2;
    Refusals.checkMemory(source, audio, two ? 2 : 1, Runtime.getRuntime().maxMemory());
    Recording read =
        two ? audio.read(Refusals.MOST_SECONDS) : audio.read(Refusals.MOST_SECONDS, channel);
    if (audio.channels() > 2 && Refusals.isSilent(read.channels()[0])) {
      throw new BadInputException(source, "channel " + channel + " is silent; try another");
    }
    return of(source, read, two ? channel : 0, channel);
  }

  /**
   * Reads a microphone's channel, and divides out the force that an impact hammer gave on another.
   *
   * @throws BadInputException if either is unreadable or silent, or the force is no brief pulse
   */
  public static BodyResponse read(Path file, int channel, int forceChannel) throws IOException {
    AudioFile audio = AudioFile.open(file);
    String source = file.toString();
    int[] both = {channel, forceChannel};
    for (int each : both) {
      Refusals.checkChannel(source, audio.channels(), each);
    }
    if (channel == forceChannel) {
      throw new BadInputException(source, "channel " + channel + " cannot be both sound and force");
    }
    Refusals.checkMemory(source, audio, both.length, Runtime.getRuntime().maxMemory());
    Recording read = audio.read(Refusals.MOST_SECONDS, both);
    double[][] samples = read.channels();
    for (int i = 0; i < both.length; i++) {
      if (Refusals.isSilent(samples[i])) {
        throw new BadInputException(source, "channel " + both[i] + " is silent");
      }
    }
    double rateHz = read.sampleRateHz();
    Refusals.check(source, samples, rateHz, 0);
    TapRecording recording = TapRecording.withForce(source, samples[0], samples[1], rateHz);
    return new BodyResponse(recording, rateHz, channel, read.warnings());
  }

  /**
   * Prepares one channel of a recording.
   *
   * @param source the name to give it in a refusal
   * @throws BadInputException if it is silent, not finite or longer than 120 s
   */
  public static BodyResponse ofRecording(
      String source, double[][] channels, double sampleRateHz, int channel)
      throws BadInputException {
    return of(source, new Recording(channels, sampleRateHz, List.of()), channel, channel);
  }

  /**
   * Takes a response just as it is.
   *
   * @throws IllegalArgumentException if {@link #ofRecording} would refuse it
   */
  public static BodyResponse of(double[] samples, double sampleRateHz) {
    try {
      Refusals.check("the response", new double[][] {samples}, sampleRateHz, 0);
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    TapRecording recording = TapRecording.asItIs(samples.clone(), sampleRateHz);
    return new BodyResponse(recording, sampleRateHz, 0, List.of());
  }

  // The file's channel stands at the given index among those that were decoded.
  private static BodyResponse of(String source, Recording read, int index, int channel)
      throws BadInputException {
    double rateHz = read.sampleRateHz();
    double[][] channels = read.channels();
    Refusals.check(source, channels, rateHz, index);
    double[] second = channels.length == 2 ? channels[1 - index] : null;
    TapRecording recording = TapRecording.of(channels[index], second, rateHz);
    return new BodyResponse(recording, rateHz, channel, read.warnings());
  }

  /** The rate of the recording. */
  public double sampleRateHz() {
    return sampleRateHz;
  }

  /** The channel of the recording, from 0. */
  public int channel() {
    return channel;
  }

  /** The frame of the recording at which the response starts. */
  public int onset() {
    return recording.onset();
  }

  /** How many taps were averaged. */
  public int taps() {
    return recording.taps();
  }

  /** A copy of the response, from the onset on and at the recording's level. */
  public double[] samples() {
    return recording.heard().samples().clone();
  }

  /** What was wrong with the recording and what was done about it, a phrase each. */
  public List<String> warnings() {
    return Stream.concat(fileWarnings.stream(), recording.warnings().stream()).toList();
  }

  /** What else was done to it, such as averaging its taps, a phrase each. */
  public List<String> notes() {
    return List.copyOf(recording.notes());
  }

  TapRecording recording() {
    return recording;
  }

  BodyResponse edited(UnaryOperator<double[]> edit) {
    return new BodyResponse(recording.edited(edit), sampleRateHz, channel, fileWarnings);
  }
}
