package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.LinearSystems;
import dev.tonewood.dsp.Mode;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Linear prediction by the autocorrelation method, and the roots of the predictor. The order is far
 * above twice the number of peaks, so that spare poles take care of the rest of the spectrum.
 */
public final class LpcEstimator implements ModeEstimator {
  /** For each band of 400 Hz. */
  private static final int ORDER = 64;

  @Override
  public List<Mode> measure(double[] response, double rateHz) {
    return Subbands.measure(response, rateHz, LpcEstimator::poles);
  }

  private static List<Complex> poles(double[] band) {
    int order = Math.min(ORDER, band.length / 2);
    double[] lags = new double[order + 1];
    for (int lag = 0; lag <= order; lag++) {
      lags[lag] = Energy.inner(band, Arrays.copyOfRange(band, lag, band.length));
    }
    double[][] toeplitz = new double[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        toeplitz[i][j] = lags[Math.abs(i - j)];
      }
    }
    return Roots.ofPredictor(LinearSystems.solve(toeplitz, Arrays.copyOfRange(lags, 1, order + 1)));
  }
}
