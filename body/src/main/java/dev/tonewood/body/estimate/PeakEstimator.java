package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.PowerSpectrum;
import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.List;

/**
 * Amplitude response peak measurement: a parabola through the top of each peak gives its frequency,
 * and its width at half power its bandwidth.
 */
public final class PeakEstimator implements ModeEstimator {
  static final int PADDING = 4;
  private static final int MOST_PEAKS = 400;

  @Override
  public List<Mode> measure(double[] response, double rateHz) {
    return peaksOf(PowerSpectrum.of(response, PADDING, rateHz));
  }

  static List<Mode> peaksOf(PowerSpectrum spectrum) {
    List<Mode> modes = new ArrayList<>();
    for (int bin : spectrum.tallestPeaks(MOST_PEAKS)) {
      double bins =
          halfPowerBin(spectrum.power(), bin, 1) - halfPowerBin(spectrum.power(), bin, -1);
      // A ripple on the skirt of a taller peak has no width.
      if (!Double.isNaN(bins)) {
        modes.add(Mode.of(spectrum.peakHz(bin), bins * spectrum.binHz()));
      }
    }
    return modes;
  }

  /** Where the power first falls to half; NaN if it rises above the peak before that. */
  private static double halfPowerBin(double[] power, int peak, int direction) {
    double half = power[peak] / 2;
    int bin = peak + direction;
    while (bin >= 0 && bin < power.length && power[bin] <= power[peak]) {
      if (power[bin] <= half) {
        return bin - direction * (half - power[bin]) / (power[bin - direction] - power[bin]);
      }
      bin += direction;
    }
    return Double.NaN;
  }
}
