package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.LinearSystems;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.body.fit.PowerSpectrum;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * Weighted digital filter design, as {@code invfreqz} does it (Levy's equation error): around each
 * peak, the two-pole, three-zero filter B / A that makes the weighted {@code |A H - B|} least. The
 * zeros take up the skirts of the neighbouring modes.
 */
public final class EquationErrorEstimator implements ModeEstimator {
  /** The weight is the measured peak's own shape, out to this many widths on either side. */
  private static final double REACH_WIDTHS = 2;

  /** A fit this many times narrower than its peak has caught a ripple. */
  private static final double MOST_NARROWING = 2.5;

  private static final int LEAST_REACH_BINS = 4;
  private static final int UNKNOWNS = 6;

  @Override
  public List<Mode> measure(double[] response, double rateHz) {
    Spectrum spectrum =
        Spectrum.of(response, Spectrum.sizeFor(PeakEstimator.PADDING * response.length));
    List<Mode> modes = new ArrayList<>();
    for (Mode peak : PeakEstimator.peaksOf(PowerSpectrum.of(spectrum, rateHz))) {
      fit(spectrum, peak, rateHz).ifPresent(modes::add);
    }
    return modes;
  }

  // Both polynomials are written in d = z - 1, whose powers stay distinct at low frequencies:
  // (d^2 + c1 d + c0) H = b3 d^3 + b2 d^2 + b1 d + b0.
  private static Optional<Mode> fit(Spectrum spectrum, Mode peak, double rateHz) {
    double binHz = rateHz / spectrum.size();
    int centre = (int) Math.round(peak.frequencyHz() / binHz);
    int reach = Math.max(LEAST_REACH_BINS, (int) (REACH_WIDTHS * peak.bandwidthHz() / binHz));
    int first = Math.max(0, centre - reach);
    int bins = Math.min(spectrum.size() / 2, centre + reach) + 1 - first;
    double[][] columns = new double[UNKNOWNS + 1][2 * bins];
    for (int i = 0; i < bins; i++) {
      int bin = first + i;
      double weight =
          1 / Math.hypot(1, 2 * (bin * binHz - peak.frequencyHz()) / peak.bandwidthHz());
      Complex d = new Pole(0, 2 * Math.PI * bin / spectrum.size()).power(1).subtract(1);
      Complex h = new Complex(spectrum.re()[bin], spectrum.im()[bin]);
      Complex dd = d.multiply(d);
      Complex[] row = {
        h, h.multiply(d), Complex.ONE, d, dd, dd.multiply(d), h.multiply(dd).negate()
      };
      for (int j = 0; j < row.length; j++) {
        columns[j][2 * i] = weight * row[j].getReal();
        columns[j][2 * i + 1] = weight * row[j].getImaginary();
      }
    }
    double[] c =
        LinearSystems.bestWeights(Arrays.asList(columns).subList(0, UNKNOWNS), columns[UNKNOWNS]);
    Complex pole = new Complex(1 - c[1] / 2, Math.sqrt(c[0] - c[1] * c[1] / 4));
    return Roots.toMode(pole, rateHz)
        .filter(mode -> Math.abs(mode.frequencyHz() - peak.frequencyHz()) < reach * binHz)
        .filter(mode -> mode.bandwidthHz() > peak.bandwidthHz() / MOST_NARROWING);
  }
}
