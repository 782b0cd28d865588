package dev.tonewood.body;

import dev.tonewood.body.prepare.Prepared;
import dev.tonewood.body.prepare.Refusals;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.AudioFiles;
import dev.tonewood.dsp.audio.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A body's impulse response, ready to be factored. Preparing a recording skips its lead-in, removes
 * an offset or rumble that matters, averages its taps and drops the tail that is only noise.
 */
public final class BodyResponse {
  private final Prepared prepared;
  private final double sampleRateHz;
  private final int channel;
  private final List<String> warnings;

  private BodyResponse(Prepared prepared, double sampleRateHz, int channel, List<String> earlier) {
    this.prepared = prepared;
    this.sampleRateHz = sampleRateHz;
    this.channel = channel;
    warnings = Stream.concat(earlier.stream(), prepared.notes().stream()).toList();
  }

  /**
   * Reads and prepares one channel, counted from 0, of a WAV, AIFF or FLAC file.
   *
   * @throws BadInputException if it is unreadable, silent or longer than 120 s
   */
  public static BodyResponse read(Path file, int channel) throws IOException {
    return of(file.toString(), AudioFiles.read(file, Refusals.MOST_SECONDS), channel);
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
    return of(source, new Recording(channels, sampleRateHz, List.of()), channel);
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
    return new BodyResponse(Prepared.asItIs(samples.clone()), sampleRateHz, 0, List.of());
  }

  private static BodyResponse of(String source, Recording recording, int channel)
      throws BadInputException {
    double rateHz = recording.sampleRateHz();
    Refusals.check(source, recording.channels(), rateHz, channel);
    Prepared prepared = Prepared.of(recording.channels(), rateHz, channel);
    return new BodyResponse(prepared, rateHz, channel, recording.warnings());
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
    return prepared.onset();
  }

  /** How many taps were averaged. */
  public int taps() {
    return prepared.taps();
  }

  /** A copy of the response, from the onset on and at the recording's level. */
  public double[] samples() {
    return prepared.samples().clone();
  }

  /** What was wrong with the recording and what was done to it, a phrase each. */
  public List<String> warnings() {
    return warnings;
  }

  Prepared prepared() {
    return prepared;
  }
}
