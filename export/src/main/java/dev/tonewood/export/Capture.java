package dev.tonewood.export;

import java.util.Arrays;

/** A stretch of the engine's sound, in one channel or two. */
record Capture(float[][] channels, double rateHz) {
  private static final double STEP_SECONDS = 0.01;

  int frames() {
    return channels[0].length;
  }

  double peak() {
    double peak = 0;
    for (float[] channel : channels) {
      for (float sample : channel) {
        peak = Math.max(peak, Math.abs(sample));
      }
    }
    return peak;
  }

  /** The mean power between two times. */
  double power(double fromSeconds, double toSeconds) {
    int from = Math.min(frames(), frameAt(fromSeconds));
    int to = Math.min(frames(), frameAt(toSeconds));
    double sum = 0;
    for (float[] channel : channels) {
      for (int n = from; n < to; n++) {
        sum += channel[n] * (double) channel[n];
      }
    }
    return sum / Math.max(1, to - from);
  }

  /** What this has and the other has not, from a time on. */
  Capture minus(Capture other, double fromSeconds) {
    int from = frameAt(fromSeconds);
    float[][] difference = new float[channels.length][frames() - from];
    for (int channel = 0; channel < channels.length; channel++) {
      for (int n = from; n < frames(); n++) {
        difference[channel][n - from] = channels[channel][n] - other.channels[channel][n];
      }
    }
    return new Capture(difference, rateHz);
  }

  Capture mono() {
    float[] mean = new float[frames()];
    for (float[] channel : channels) {
      for (int n = 0; n < mean.length; n++) {
        mean[n] += channel[n] / channels.length;
      }
    }
    return new Capture(new float[][] {mean}, rateHz);
  }

  /** Up to where it last reaches an amplitude, with the last share of that faded out. */
  Capture endingAt(double amplitude, double fadedShare) {
    int length = frameAt(STEP_SECONDS);
    for (float[] channel : channels) {
      for (int n = frames() - 1; n >= length; n--) {
        length = Math.abs(channel[n]) > amplitude ? n + 1 : length;
      }
    }
    int faded = (int) (fadedShare * length);
    float[][] cut = new float[channels.length][];
    for (int channel = 0; channel < cut.length; channel++) {
      cut[channel] = Arrays.copyOf(channels[channel], length);
      for (int left = 0; left < faded; left++) {
        cut[channel][length - 1 - left] *= (float) (0.5 - 0.5 * Math.cos(Math.PI * left / faded));
      }
    }
    return new Capture(cut, rateHz);
  }

  /** Each channel in 16 bits, at a gain that is lowered if it would clip. */
  short[][] toShorts(double gain) {
    double scale = Short.MAX_VALUE * Math.min(gain, 1 / peak());
    short[][] samples = new short[channels.length][frames()];
    for (int channel = 0; channel < samples.length; channel++) {
      for (int n = 0; n < frames(); n++) {
        samples[channel][n] = (short) Math.rint(channels[channel][n] * scale);
      }
    }
    return samples;
  }

  private int frameAt(double seconds) {
    return (int) (seconds * rateHz);
  }
}
