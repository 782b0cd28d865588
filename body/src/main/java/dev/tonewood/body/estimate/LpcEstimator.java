package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.LinearSystems;
import dev.tonewood.dsp.Mode;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Linear prediction and the roots of the predictor. It uses the covariance method, since the
 * autocorrelation method takes a response's sudden start for part of the spectrum. The order is far
 * above twice the number of peaks, so that spare poles take care of everything else.
 */
public final class LpcEstimator implements ModeEstimator {
  /** For each band of 400 Hz. */
  private static final int ORDER = 64;

  @Override
  public List<Mode> measure(double[] response, double rateHz) {
    return Subbands.measure(response, rateHz, LpcEstimator::poles);
  }

  private static List<Complex> poles(double[] band) {
    int order = Math.min(ORDER, band.length / 3);
    List<double[]> delayed = Subbands.delayed(band, order);
    return Roots.ofPredictor(
        LinearSystems.bestWeights(delayed.subList(1, order + 1), delayed.get(0)));
  }
}
