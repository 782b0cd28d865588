package dev.tonewood.calibrate.notes;

import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.Arrays;

/** The power spectrum of a stretch of signal under a Hann window, finely interpolated. */
public final class Periodogram {
  private static final int PADDING = 2;

  private final double[] power;
  private final double binHz;

  /** Scaled so that the bins add up to the signal's mean square. */
  public Periodogram(double[] signal, int from, int to) {
    double[] windowed = new double[to - from];
    double windowEnergy = 0;
    for (int n = 0; n < windowed.length; n++) {
      double window = 1 - Math.cos(2 * Math.PI * (n + 0.5) / windowed.length);
      boolean inside = from + n >= 0 && from + n < signal.length;
      windowed[n] = inside ? window * signal[from + n] : 0;
      windowEnergy += window * window;
    }
    int size = Spectrum.sizeFor(PADDING * windowed.length);
    binHz = (double) Note.RATE_HZ / size;
    power = QuickFft.power(QuickFft.forward(windowed, 0, size), 2 / (windowEnergy * size));
  }

  /** The power at the nearest bin, for each hertz. */
  public double densityAt(double frequencyHz) {
    return power[bin(frequencyHz)] / binHz;
  }

  /** The power between two frequencies. */
  public double sum(double fromHz, double toHz) {
    return Arrays.stream(power, bin(fromHz), Math.max(bin(fromHz), bin(toHz))).sum();
  }

  /** The median power for each hertz, which a few partials do not move. */
  public double medianDensity(double fromHz, double toHz) {
    double[] bins = Arrays.copyOfRange(power, bin(fromHz), Math.max(bin(fromHz), bin(toHz)) + 1);
    Arrays.sort(bins);
    return bins[bins.length / 2] / binHz;
  }

  /** The frequency of the tallest bin within reach, placed by a parabola through its levels. */
  public double peakHz(double nearHz, double reachHz) {
    int best = bin(nearHz - reachHz);
    for (int bin = best; bin <= bin(nearHz + reachHz); bin++) {
      best = power[bin] > power[best] ? bin : best;
    }
    double left = Decibels.ofPower(power[best - 1]);
    double top = Decibels.ofPower(power[best]);
    double right = Decibels.ofPower(power[best + 1]);
    boolean summit = top > left && top > right;
    return binHz * (best + (summit ? 0.5 * (left - right) / (left - 2 * top + right) : 0));
  }

  private int bin(double frequencyHz) {
    return (int) Math.max(1, Math.min(power.length - 2, Math.round(frequencyHz / binHz)));
  }
}
