package dev.tonewood.body.fit;

import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.List;

/** Proposes poles for what a fit has left, by matching pursuit over decaying sinusoids. */
final class ResidualPeaks {
  /** A narrow and a broad guess; refinement finds any width from one of them. */
  private static final double[] BANDWIDTHS_HZ = {4, 16};

  /** The window's length, in time constants of the guess. */
  private static final double SPAN_NEPERS = 2;

  private static final int PEAKS_A_BANDWIDTH = 4;

  private ResidualPeaks() {}

  static List<Pole> of(double[] residual, int start, double rateHz) {
    List<Pole> poles = new ArrayList<>();
    for (double bandwidthHz : BANDWIDTHS_HZ) {
      double decay = Math.PI * bandwidthHz / rateHz;
      double[] windowed = new double[(int) Math.min(residual.length - start, SPAN_NEPERS / decay)];
      double ratio = Math.exp(-decay);
      double window = 1;
      for (int m = 0; m < windowed.length; m++) {
        windowed[m] = window * residual[start + m];
        window *= ratio;
      }
      PowerSpectrum spectrum = PowerSpectrum.of(windowed, 2, rateHz);
      for (int bin : spectrum.tallestPeaks(PEAKS_A_BANDWIDTH)) {
        poles.add(Pole.of(Mode.of(spectrum.peakHz(bin), bandwidthHz), rateHz));
      }
    }
    return poles;
  }
}
