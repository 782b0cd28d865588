package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The checks and the wording that every reader shares, for the reading of one file. */
final class Intake {
  // Half a gigabyte of doubles for each gigabyte of heap leaves room to work on them.
  private static final long MOST_SAMPLES =
      Math.min(1L << 28, Runtime.getRuntime().maxMemory() / (2 * Double.BYTES));

  private final String source;
  private final double maxSeconds;
  private final List<String> warnings = new ArrayList<>();

  Intake(String source, double maxSeconds) {
    this.source = source;
    this.maxSeconds = maxSeconds;
  }

  BadInputException refusal(String cause) {
    return new BadInputException(source, cause);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void warnCutShort(long frames, long announcedFrames) {
    warn(
        "the file is cut short (truncated): it holds "
            + frames
            + " of the "
            + announcedFrames
            + " frames that its header announces");
  }

  void checkLayout(int channels, double sampleRateHz) throws BadInputException {
    if (channels < 1) {
      throw refusal("its header is damaged: it gives " + channels + " channels");
    }
    if (!(sampleRateHz > 0 && Double.isFinite(sampleRateHz))) {
      throw refusal("its header is damaged: it gives a sample rate of " + sampleRateHz + " Hz");
    }
  }

  /** To be called before memory is taken, with the number of frames that are really there. */
  void checkLength(long frames, int channels, double sampleRateHz) throws BadInputException {
    if (frames > maxSeconds * sampleRateHz) {
      String limit = BigDecimal.valueOf(maxSeconds).stripTrailingZeros().toPlainString();
      throw refusal("is too long: it holds more than " + limit + " s of audio");
    }
    if (frames * channels > MOST_SAMPLES) {
      throw refusal("holds more samples than fit in memory; keep fewer channels or less time");
    }
  }

  Recording finish(double[][] channels, double sampleRateHz) throws BadInputException {
    if (channels[0].length == 0) {
      throw refusal("is empty: it holds no audio samples");
    }
    for (double[] channel : channels) {
      for (int n = 0; n < channel.length; n++) {
        if (!Double.isFinite(channel[n])) {
          throw refusal("holds samples that are NaN or infinite, as at frame " + n);
        }
      }
    }
    return new Recording(channels, sampleRateHz, warnings);
  }
}
