package dev.tonewood.dsp.signal;

import java.util.Arrays;

/**
 * A short-time power spectrum under a Hann window.
 *
 * @param power by slice and then by bin; a steady sinusoid peaks at the square of its amplitude
 * @param hopSeconds the time between slices, the first of which is centred on time zero
 * @param binHz the distance between bins, which run from zero to half the sample rate
 */
public record Spectrogram(double[][] power, double hopSeconds, double binHz) {
  /** Analyses a whole signal. */
  public static Spectrogram of(
      double[] signal, double sampleRateHz, double windowSeconds, double hopSeconds) {
    int hop = Math.max(1, (int) Math.round(hopSeconds * sampleRateHz));
    double[] window = new double[2 * Math.max(1, (int) (windowSeconds * sampleRateHz / 2))];
    for (int n = 0; n < window.length; n++) {
      window[n] = 2 * (1 - Math.cos(2 * Math.PI * n / window.length)) / window.length;
    }
    int size = Spectrum.sizeFor(2 * window.length);
    double[][] power = new double[signal.length / hop + 1][size / 2 + 1];
    for (int slice = 0; slice < power.length; slice++) {
      int start = slice * hop - window.length / 2;
      double[] segment = new double[window.length];
      for (int n = Math.max(0, -start); n < window.length && start + n < signal.length; n++) {
        segment[n] = window[n] * signal[start + n];
      }
      Arrays.setAll(power[slice], Spectrum.of(segment, size)::power);
    }
    return new Spectrogram(power, hop / sampleRateHz, sampleRateHz / size);
  }

  /** Jot's energy decay relief: in each bin, the sum of this slice and all later ones. */
  public Spectrogram decayRelief() {
    double[][] remaining = new double[power.length][];
    for (int slice = power.length - 1; slice >= 0; slice--) {
      remaining[slice] = power[slice].clone();
      for (int bin = 0; slice + 1 < power.length && bin < remaining[slice].length; bin++) {
        remaining[slice][bin] += remaining[slice + 1][bin];
      }
    }
    return new Spectrogram(remaining, hopSeconds, binHz);
  }

  /** The time that the slices cover. */
  public double seconds() {
    return power.length * hopSeconds;
  }

  /** The highest level anywhere. */
  public double peakDb() {
    return Decibels.ofPower(Arrays.stream(power).flatMapToDouble(Arrays::stream).max().orElse(0));
  }

  /** The highest level between two frequencies at one time, interpolated between slices. */
  public double levelDb(double seconds, double fromHz, double toHz) {
    double position = seconds / hopSeconds;
    int slice = (int) position;
    double before = slicePeakDb(slice, fromHz, toHz);
    double after = slice + 1 < power.length ? slicePeakDb(slice + 1, fromHz, toHz) : before;
    return before + (position - slice) * (after - before);
  }

  private double slicePeakDb(int slice, double fromHz, double toHz) {
    double peak = 0;
    if (slice < power.length) {
      int last = Math.min(power[slice].length - 1, (int) Math.round(toHz / binHz));
      for (int bin = (int) Math.round(fromHz / binHz); bin <= last; bin++) {
        peak = Math.max(peak, power[slice][bin]);
      }
    }
    return Decibels.ofPower(peak);
  }
}
