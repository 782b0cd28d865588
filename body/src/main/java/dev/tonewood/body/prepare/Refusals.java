package dev.tonewood.body.prepare;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.AudioFile;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The recordings that no preparation can save. */
public final class Refusals {
  /** The longest recording that is read. */
  public static final double MOST_SECONDS = 120;

  /** No body rings for longer, so no more of a tap is used. */
  public static final double LONGEST_RESPONSE_SECONDS = 10;

  /** A rate under this cannot hold a body's modes. */
  public static final double LOWEST_RATE_HZ = 1000;

  /** Far beyond any converter; a header that says more is damaged. */
  public static final double HIGHEST_RATE_HZ = 3_072_000;

  /** Floats may hold any level, but their squares must stay well within range. */
  private static final double FAINTEST = 1e-10;

  private static final double LOUDEST = 1e12;

  /** Dither on silence spans a few steps of 16 bits, and its peak stays near its RMS. */
  private static final double DITHER_SPAN = 8.0 / 32768;

  private static final double DITHER_CREST = 6;
  private static final int DITHER_FRAMES = 1000;

  private Refusals() {}

  /** Throws with the cause if the channel cannot be a body's response. */
  public static void check(String source, double[][] channels, double rateHz, int channel)
      throws BadInputException {
    checkChannel(source, channels.length, channel);
    Optional<String> cause = ofLayout(channels, rateHz).or(() -> ofSound(channels, channel));
    if (cause.isPresent()) {
      throw new BadInputException(source, cause.get());
    }
  }

  /** Throws if a recording of so many channels lacks this one. */
  public static void checkChannel(String source, int channels, int channel)
      throws BadInputException {
    if (channel < 0 || channel >= channels) {
      throw new BadInputException(
          source,
          Notes.format(
              "has no channel %d; it has %d, and they are counted from 0", channel, channels));
    }
  }

  /**
   * Throws, before anything is decoded, if so many channels of a file cannot be prepared in a heap.
   * Each is held twice, and the work takes as much as one more.
   */
  public static void checkMemory(String source, AudioFile audio, int channels, long heapBytes)
      throws BadInputException {
    long bytes = audio.frames() * Double.BYTES * (2L * channels + 1);
    // A longer file is refused for its length.
    if (audio.seconds() <= MOST_SECONDS && bytes > heapBytes) {
      throw new BadInputException(
          source,
          Notes.format(
              "needs %d MB of memory, and Java has %d MB; cut it to a few taps, or raise -Xmx",
              bytes >> 20, heapBytes >> 20));
    }
  }

  private static Optional<String> ofLayout(double[][] channels, double rateHz) {
    if (!(rateHz >= LOWEST_RATE_HZ && rateHz <= HIGHEST_RATE_HZ)) {
      return Optional.of(
          Notes.format(
              "has a sample rate of %s Hz; a body needs %.0f to %.0f Hz",
              rateHz, LOWEST_RATE_HZ, HIGHEST_RATE_HZ));
    }
    if (Arrays.stream(channels).anyMatch(other -> other.length != channels[0].length)) {
      return Optional.of("has channels of different lengths");
    }
    if (channels[0].length > MOST_SECONDS * rateHz) {
      return Optional.of(Notes.format("is longer than the limit of %.0f s", MOST_SECONDS));
    }
    return Optional.empty();
  }

  private static Optional<String> ofSound(double[][] channels, int channel) {
    if (!Arrays.stream(channels).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      return Optional.of("holds samples that are NaN or infinite");
    }
    if (Arrays.stream(channels)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(x -> Math.abs(x) > LOUDEST)) {
      return Optional.of("holds samples far too large to be sound");
    }
    if (!isSilent(channels[channel])) {
      return Optional.empty();
    }
    OptionalInt sounding =
        IntStream.range(0, channels.length).filter(c -> !isSilent(channels[c])).findFirst();
    return Optional.of(
        sounding.isEmpty()
            ? "is silent"
            : "channel " + channel + " is silent; channel " + sounding.getAsInt() + " has sound");
  }

  /** Whether a channel holds nothing but an offset or dither. */
  public static boolean isSilent(double[] channel) {
    if (channel.length <= 1) {
      return Energy.of(channel) < FAINTEST * FAINTEST;
    }
    DoubleSummaryStatistics samples = Arrays.stream(channel).summaryStatistics();
    double span = samples.getMax() - samples.getMin();
    double mean = samples.getAverage();
    double power = Arrays.stream(channel).map(x -> (x - mean) * (x - mean)).sum() / channel.length;
    return span < FAINTEST
        || (channel.length > DITHER_FRAMES
            && span < DITHER_SPAN
            && span / 2 < DITHER_CREST * Math.sqrt(power));
  }
}
