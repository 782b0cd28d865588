package dev.tonewood.body;

import dev.tonewood.dsp.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A body's impulse response, ready to be factored. */
public final class BodyResponse {
  private BodyResponse() {}

  /** Reads and prepares one channel, counted from 0, of an audio file. */
  public static BodyResponse read(Path file, int channel) throws IOException {
    throw new UnsupportedOperationException();
  }

  /** Prepares one channel of a recording. */
  public static BodyResponse ofRecording(
      String source, double[][] channels, double sampleRateHz, int channel)
      throws BadInputException {
    throw new UnsupportedOperationException();
  }

  /** Takes a response just as it is. */
  public static BodyResponse of(double[] samples, double sampleRateHz) {
    throw new UnsupportedOperationException();
  }

  public double sampleRateHz() {
    return 0;
  }

  public int channel() {
    return 0;
  }

  public int onset() {
    return 0;
  }

  public int taps() {
    return 0;
  }

  public double[] samples() {
    return new double[0];
  }

  public List<String> warnings() {
    return List.of();
  }
}
