package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.LinearSystems;
import dev.tonewood.dsp.Mode;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Prony's method by least squares: a sum of decaying sinusoids obeys a linear recurrence, whose
 * roots are the poles. Unlike {@link LpcEstimator} it assumes nothing outside the samples it has.
 */
public final class PronyEstimator implements ModeEstimator {
  /** For each band of 400 Hz. The poles to spare absorb the noise. */
  private static final int ORDER = 64;

  @Override
  public List<Mode> measure(double[] response, double rateHz) {
    return Subbands.measure(response, rateHz, PronyEstimator::poles);
  }

  private static List<Complex> poles(double[] band) {
    int order = Math.min(ORDER, band.length / 3);
    List<double[]> delayed = Subbands.delayed(band, order);
    return Roots.ofPredictor(
        LinearSystems.bestWeights(delayed.subList(1, order + 1), delayed.get(0)));
  }
}
