package dev.tonewood.body.band;

import dev.tonewood.body.fit.PowerSpectrum;
import java.util.Arrays;

/** How a signal's energy is spread over frequency. */
public final class BandEnergy {
  private final double[] bins;
  private final double binHz;

  private BandEnergy(PowerSpectrum spectrum, double scale) {
    bins = spectrum.power();
    binHz = spectrum.binHz();
    // Parseval's theorem, with the negative frequencies folded over.
    double perBin = scale / Math.max(1, bins.length - 1);
    Arrays.setAll(bins, bin -> perBin * bins[bin]);
  }

  /** The energy of a whole signal. */
  public static BandEnergy of(double[] signal, double rateHz) {
    return new BandEnergy(PowerSpectrum.of(signal, 1, rateHz), 1);
  }

  /** The energy a frame in a steady segment. A Hann window keeps loud bands out of weak ones. */
  static BandEnergy perFrame(double[] signal, int start, int frames, double rateHz) {
    double windowEnergy = 1.5 * Math.max(1, frames);
    return new BandEnergy(PowerSpectrum.hann(signal, start, frames, 1, rateHz), 1 / windowEnergy);
  }

  /** The energy in a band. A bin on an edge counts by the share of it that lies inside. */
  public double in(Band band) {
    double from = band.lowHz() / binHz + 0.5;
    double to = Math.min(bins.length, band.highHz() / binHz + 0.5);
    double sum = 0;
    for (int bin = (int) from; bin < to; bin++) {
      sum += bins[bin] * (Math.min(to, bin + 1) - Math.max(from, bin));
    }
    return sum;
  }

  /** The energy at all frequencies. */
  public double total() {
    return Arrays.stream(bins).sum();
  }
}
