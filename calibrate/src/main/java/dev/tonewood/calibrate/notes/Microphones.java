package dev.tonewood.calibrate.notes;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.AudioFile;
import dev.tonewood.dsp.audio.CompactRecording;
import dev.tonewood.dsp.signal.Resampler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The channels of a recording that are measured, each without its offset. They stay apart, since
 * summing spaced microphones cancels partials.
 *
 * @param first the first channel that is not faint
 * @param second the other side of a stereo pair; empty if it is faint, or a copy of the first
 */
record Microphones(float[] first, float[] second, double rateHz, List<String> warnings) {
  private static final double LONGEST_FILE_SECONDS = 1800;
  private static final double LOWEST_RATE_HZ = 8000;
  private static final double HIGHEST_RATE_HZ = 768_000;
  private static final double FAINT_SHARE = 0.1;
  private static final double RUMBLE_HZ = 20;
  private static final double MOST_CLIPPED_SECONDS = 0.002;

  static Microphones read(Path file) throws BadInputException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(
          file.toString(), Files.isDirectory(file) ? "is a folder" : "is not a regular file");
    }
    CompactRecording recording = AudioFile.open(file).readCompact(LONGEST_FILE_SECONDS);
    double rateHz = recording.sampleRateHz();
    if (rateHz < LOWEST_RATE_HZ || rateHz > HIGHEST_RATE_HZ) {
      throw new BadInputException(file.toString(), "its rate is not from 8 to 768 kHz");
    }
    float[][] channels = recording.channels();
    double[] peaks = Arrays.stream(channels).mapToDouble(x -> peak(x, 0, x.length)).toArray();
    double loudest = Arrays.stream(peaks).max().orElse(0);
    int first = 0;
    while (peaks[first] < FAINT_SHARE * loudest) {
      first++;
    }
    boolean stereo =
        first == 0
            && channels.length > 1
            && peaks[1] > FAINT_SHARE * peaks[0]
            && !Arrays.equals(channels[0], channels[1]);
    List<String> warnings = new ArrayList<>(recording.warnings());
    if (clippedFrames(channels[first], peaks[first]) > MOST_CLIPPED_SECONDS * rateHz) {
      warnings.add("is clipped, and will seem brighter than it was");
    }
    return new Microphones(
        centred(channels[first]), stereo ? centred(channels[1]) : new float[0], rateHz, warnings);
  }

  /** The first frame of a stretch that is loud enough to belong to its note. */
  int firstStrong(int from, int to) {
    double threshold = Onsets.STRONG_SHARE_OF_PEAK * peak(first, from, to);
    int n = from;
    while (n < to - 1 && Math.abs(first[n]) < threshold) {
      n++;
    }
    return n;
  }

  /** A stretch of the first channel, at the rate of a {@link Note}. */
  double[] first(int from, int to) {
    return stretch(first, from, to);
  }

  /** The same of the second; empty for mono. */
  double[] second(int from, int to) {
    return second.length == 0 ? new double[0] : stretch(second, from, to);
  }

  private double[] stretch(float[] channel, int from, int to) {
    double[] cut = new double[to - from];
    Arrays.setAll(cut, n -> channel[from + n]);
    return withoutRumble(Resampler.resample(cut, rateHz, Note.RATE_HZ));
  }

  private static double[] withoutRumble(double[] signal) {
    double pole = Math.exp(-2 * Math.PI * RUMBLE_HZ / Note.RATE_HZ);
    double drift = 0;
    for (int n = 0; n < signal.length; n++) {
      drift = pole * drift + (1 - pole) * signal[n];
      signal[n] -= drift;
    }
    return signal;
  }

  private static float[] centred(float[] channel) {
    double sum = 0;
    for (float sample : channel) {
      sum += sample;
    }
    for (int n = 0; n < channel.length; n++) {
      channel[n] -= (float) (sum / channel.length);
    }
    return channel;
  }

  private static int clippedFrames(float[] channel, double peak) {
    int count = 0;
    for (float sample : channel) {
      count += Math.abs(sample) > 0.999 * peak ? 1 : 0;
    }
    return count;
  }

  static double peak(float[] channel, int from, int to) {
    double peak = 0;
    for (int n = from; n < to; n++) {
      peak = Math.max(peak, Math.abs(channel[n]));
    }
    return peak;
  }
}
