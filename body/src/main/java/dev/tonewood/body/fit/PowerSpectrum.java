package dev.tonewood.body.fit;

import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A signal's power from 0 Hz up to the Nyquist frequency, and its peaks.
 *
 * @param power the squared magnitude of each bin
 * @param binHz the spacing of the bins
 */
public record PowerSpectrum(double[] power, double binHz) {

  /** The spectrum of a signal that is padded to at least {@code padding} times its length. */
  public static PowerSpectrum of(double[] signal, int padding, double rateHz) {
    return of(Spectrum.of(signal, Spectrum.sizeFor(padding * signal.length)), rateHz);
  }

  /** The power of a complex spectrum. */
  public static PowerSpectrum of(Spectrum spectrum, double rateHz) {
    double[] power = new double[spectrum.size() / 2 + 1];
    for (int bin = 0; bin < power.length; bin++) {
      power[bin] = spectrum.power(bin);
    }
    return new PowerSpectrum(power, rateHz / spectrum.size());
  }

  /** The spectrum of a segment under a Hann window. */
  public static PowerSpectrum hann(
      double[] signal, int start, int frames, int padding, double rateHz) {
    double[] segment = new double[frames];
    for (int m = 0; m < frames; m++) {
      segment[m] = signal[start + m] * (1 - Math.cos(2 * Math.PI * (m + 0.5) / frames));
    }
    return of(segment, padding, rateHz);
  }

  /** The bins of the tallest local maxima above the rumble, tallest first. */
  public List<Integer> tallestPeaks(int most) {
    List<Integer> peaks = new ArrayList<>();
    double shortestKept = 0;
    for (int bin = (int) (ModeRange.LOWEST_HZ / binHz) + 1; bin < power.length - 1; bin++) {
      if (power[bin] > shortestKept
          && power[bin] > power[bin - 1]
          && power[bin] >= power[bin + 1]) {
        int place = peaks.size();
        while (place > 0 && power[peaks.get(place - 1)] < power[bin]) {
          place--;
        }
        peaks.add(place, bin);
        if (peaks.size() > most) {
          shortestKept = power[peaks.remove(most)];
        }
      }
    }
    return peaks;
  }

  /** The top of the parabola through a local maximum and its neighbours, in decibels. */
  public double peakHz(int bin) {
    double below = Decibels.ofPower(power[bin - 1]);
    double above = Decibels.ofPower(power[bin + 1]);
    double bend = below + above - 2 * Decibels.ofPower(power[bin]);
    return (bin + (bend < 0 ? (below - above) / (2 * bend) : 0)) * binHz;
  }

  /** The median power within {@code reach} bins: the level of whatever is not a peak. */
  public double medianAround(int bin, int reach) {
    double[] near =
        Arrays.copyOfRange(
            power, Math.max(0, bin - reach), Math.min(power.length, bin + reach + 1));
    Arrays.sort(near);
    return near[near.length / 2];
  }

  /** The power summed over the bins within {@code reach}. */
  public double sumAround(int bin, int reach) {
    return Arrays.stream(power, Math.max(0, bin - reach), Math.min(power.length, bin + reach + 1))
        .sum();
  }
}
