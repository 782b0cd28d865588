package dev.tonewood.body.estimate;

import dev.tonewood.dsp.Mode;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Prony's method: a sum of decaying sinusoids obeys a linear recurrence, whose roots are the poles.
 * As Kumaresan and Tufts do against noise, it takes the smallest recurrence that the {@link
 * SignalSpace} obeys, which keeps the spare roots well inside the unit circle.
 */
public final class PronyEstimator implements ModeEstimator {

  @Override
  public List<Mode> measure(double[] response, double rateHz) {
    return Subbands.measure(
        response,
        rateHz,
        band -> SignalSpace.of(band).map(PronyEstimator::poles).orElse(List.of()));
  }

  // The recurrence is what remains of the undelayed direction once the space is taken out of it.
  private static List<Complex> poles(RealMatrix space) {
    double[] within = space.operate(space.getRow(0));
    return Roots.ofPredictor(
        Arrays.stream(within).skip(1).map(part -> part / (1 - within[0])).toArray());
  }
}
