package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One reading of a file: it keeps the chosen channels, and holds them to the limits. */
final class Intake {
  // Half of the heap leaves room to work on the samples.
  private static final long MOST_BYTES = Math.min(1L << 31, Runtime.getRuntime().maxMemory() / 2);

  private final Source source;
  private final double maxSeconds;
  private final Tracks tracks;
  private final List<String> warnings = new ArrayList<>();
  private int[] chosen;
  private double sampleRateHz;
  private int frames;
  private int capacity;

  /** With no channels chosen, all are kept. */
  Intake(Source source, double maxSeconds, int[] chosen, Tracks tracks) {
    this.source = source;
    this.maxSeconds = maxSeconds;
    this.chosen = chosen;
    this.tracks = tracks;
  }

  /**
   * Refuses what is past a limit, and then takes memory.
   *
   * @param likelyFrames a length that the file's size bears out, or 0
   */
  void start(int channels, double rateHz, long likelyFrames) throws BadInputException {
    for (int channel : chosen) {
      if (channel < 0 || channel >= channels) {
        String count = channels == 1 ? "only one channel" : channels + " channels, counted from 0";
        throw source.refusal("has no channel " + channel + ": it has " + count);
      }
    }
    chosen = chosen.length == 0 ? IntStream.range(0, channels).toArray() : chosen;
    sampleRateHz = rateHz;
    checkLength(likelyFrames);
    resize(likelyFrames);
  }

  /** Appends a block, asking only for the channels that are kept. */
  void add(int count, IntFunction<double[]> blockOfChannel) throws BadInputException {
    long total = (long) frames + count;
    checkLength(total);
    if (total > capacity) {
      resize(Math.min(mostFramesInMemory(), total + total / 2));
    }
    double largest = tracks.largest();
    for (int track = 0; track < chosen.length; track++) {
      double[] block = blockOfChannel.apply(chosen[track]);
      for (int n = 0; n < count; n++) {
        if (!(Math.abs(block[n]) <= largest)) {
          throw source.refusal(
              "holds samples that are NaN or infinite, as at frame " + (frames + n));
        }
      }
      tracks.put(track, frames, block, count);
    }
    frames += count;
  }

  void finish() throws BadInputException {
    if (frames == 0) {
      throw source.refusal("is empty: it holds no audio samples");
    }
    if (capacity > frames) {
      resize(frames);
    }
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void warnCutShort(long announcedFrames) {
    warn(
        "the file is cut short (truncated): it holds "
            + frames
            + " of the "
            + announcedFrames
            + " frames that its header announces");
  }

  int frames() {
    return frames;
  }

  double sampleRateHz() {
    return sampleRateHz;
  }

  List<String> warnings() {
    return warnings;
  }

  private void checkLength(long length) throws BadInputException {
    if (length > maxSeconds * sampleRateHz) {
      String limit = BigDecimal.valueOf(maxSeconds).stripTrailingZeros().toPlainString();
      throw source.refusal("is too long: it holds more than " + limit + " s of audio");
    }
    if (length > mostFramesInMemory()) {
      throw source.refusal(
          "holds more samples than fit in "
              + (MOST_BYTES >> 20)
              + " MB of memory; keep fewer channels or less time");
    }
  }

  private long mostFramesInMemory() {
    return MOST_BYTES / ((long) chosen.length * tracks.sampleBytes());
  }

  private void resize(long length) {
    capacity = (int) length;
    tracks.resize(chosen.length, capacity);
  }
}
