package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The gains that bring known poles nearest to a measured response. The error is linear in them, so
 * least squares gives them at once (J. O. Smith, Physical Audio Signal Processing). Fitting each
 * channel to the same poles gives the outputs of a bank that shares them.
 */
public enum GainFit {
  /** One real gain a mode, on a section with no zeros: G / A(z). The pole sets the phase. */
  REAL_GAINS,

  /** A complex residue a mode: gain and phase, from which the section's zero follows. */
  COMPLEX_RESIDUES;

  /** A pole whose angle has a sine under this is real, and has no phase to fit. */
  private static final double LEAST_SINE = 1e-9;

  /**
   * Fits an impulse response.
   *
   * @param poles the frequencies and bandwidths; their gains are ignored
   * @return the same poles in the same order, with the fitted gains and phases
   */
  public List<Mode> toImpulseResponse(List<Mode> poles, double[] response, double sampleRateHz) {
    return toImpulseResponse(poles, response, 0, sampleRateHz);
  }

  /** Fits an impulse response from one frame on. The gains are still those at frame 0. */
  public List<Mode> toImpulseResponse(
      List<Mode> poles, double[] response, int fromFrame, double sampleRateHz) {
    Require.finite("response", response);
    if (fromFrame < 0 || fromFrame > response.length) {
      throw new IllegalArgumentException("fromFrame is outside the response: " + fromFrame);
    }
    return fit(
        poles,
        sampleRateHz,
        Arrays.copyOfRange(response, fromFrame, response.length),
        shape -> {
          double[] whole =
              ImpulseInvariance.response(List.of(shape), sampleRateHz, response.length);
          return Arrays.copyOfRange(whole, fromFrame, whole.length);
        });
  }

  /** Fits a complex frequency response, given at any frequencies. */
  public List<Mode> toFrequencyResponse(
      List<Mode> poles, double[] frequenciesHz, double[] re, double[] im, double sampleRateHz) {
    int points = Require.finite("frequenciesHz", frequenciesHz).length;
    Require.length("re", Require.finite("re", re).length, points);
    Require.length("im", Require.finite("im", im).length, points);
    double[] target = Arrays.copyOf(re, 2 * points);
    System.arraycopy(im, 0, target, points, points);
    return fit(poles, sampleRateHz, target, shape -> spectrum(shape, frequenciesHz, sampleRateHz));
  }

  /** The real parts, then the imaginary parts. */
  private static double[] spectrum(Mode mode, double[] frequenciesHz, double sampleRateHz) {
    Complex pole = Poles.digital(mode, sampleRateHz);
    Complex residue = Poles.amplitude(mode).times(0.5);
    double[] parts = new double[2 * frequenciesHz.length];
    for (int k = 0; k < frequenciesHz.length; k++) {
      Complex delay = Complex.polar(1, -2 * Math.PI * frequenciesHz[k] / sampleRateHz);
      Complex mirror = residue.conjugate().over(Plane.Z.factor(pole.conjugate(), delay));
      Complex value = residue.over(Plane.Z.factor(pole, delay)).plus(mirror);
      if (!Double.isFinite(value.abs())) {
        throw new IllegalArgumentException(
            "the undamped mode is infinite at frequenciesHz[" + k + "]: " + frequenciesHz[k]);
      }
      parts[k] = value.re();
      parts[frequenciesHz.length + k] = value.im();
    }
    return parts;
  }

  private List<Mode> fit(
      List<Mode> poles, double sampleRateHz, double[] target, Function<Mode, double[]> responseOf) {
    List<double[]> columns = new ArrayList<>();
    for (Mode pole : poles) {
      ImpulseInvariance.requireUnaliased(pole.frequencyHz(), sampleRateHz);
      for (double phase : phases(pole, sampleRateHz)) {
        columns.add(responseOf.apply(pole.withGain(1, phase)));
      }
    }
    double[] weights = solve(columns, target);
    List<Mode> fitted = new ArrayList<>();
    int column = 0;
    for (Mode pole : poles) {
      Complex amplitude = Complex.ZERO;
      for (double phase : phases(pole, sampleRateHz)) {
        amplitude = amplitude.plus(Complex.polar(weights[column++], phase));
      }
      fitted.add(pole.withGain(amplitude.abs(), amplitude.angleRadians()));
    }
    return List.copyOf(fitted);
  }

  /**
   * The phases of the sinusoids from which a mode is mixed. 1 / A(z) rings as sin((n + 1) angle).
   */
  private double[] phases(Mode pole, double sampleRateHz) {
    double angle = pole.poleAngleRadians(sampleRateHz);
    if (Math.sin(angle) < LEAST_SINE) {
      return new double[] {0};
    }
    return this == REAL_GAINS ? new double[] {angle - Math.PI / 2} : new double[] {0, Math.PI / 2};
  }

  /**
   * Householder's QR reduces the problem to a small square one, and the singular values solve that,
   * so that coincident poles share a gain instead of cancelling two huge ones.
   */
  private static double[] solve(List<double[]> columns, double[] target) {
    int unknowns = columns.size();
    if (target.length < unknowns) {
      throw new IllegalArgumentException(
          "the response has " + target.length + " values, too few for " + unknowns + " unknowns");
    }
    if (unknowns == 0) {
      return new double[0];
    }
    double[][] rows = new double[target.length][unknowns + 1];
    for (int n = 0; n < target.length; n++) {
      for (int k = 0; k < unknowns; k++) {
        rows[n][k] = columns.get(k)[n];
      }
      rows[n][unknowns] = target[n];
    }
    RealMatrix r = new QRDecomposition(new Array2DRowRealMatrix(rows, false)).getR();
    int last = unknowns - 1;
    return new SingularValueDecomposition(r.getSubMatrix(0, last, 0, last))
        .getSolver()
        .solve(r.getColumnVector(unknowns).getSubVector(0, unknowns))
        .toArray();
  }
}
