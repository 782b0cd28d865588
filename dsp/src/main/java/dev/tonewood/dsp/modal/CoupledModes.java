package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import java.util.List;

/**
 * The diagonalisation of two coupled resonators, in closed form (G. Weinreich, Coupled piano
 * strings, 1977). It is the two-mode case of state-space diagonalisation, cheap enough to run for
 * every partial of a piano.
 *
 * <p>The states are the complex amplitudes of the two: {@code x' = [p c; c q] x}, where p and q are
 * their own poles and {@code c = -pi couplingBandwidthHz + 2 pi j couplingShiftHz}.
 */
public final class CoupledModes {
  /** Eigenvalues closer than this, against the coupling, have gains that cancel past -120 dB. */
  private static final double LEAST_SEPARATION = 1e-6;

  /** How far rounding may carry an undamped pole over the edge, against the coupling. */
  private static final double STABILITY_SLACK = 1e-9;

  private CoupledModes() {}

  /**
   * The two normal modes, the more damped first. Each resonator is struck and heard through the
   * square root of its gain, so that without coupling the two come back as they were given.
   *
   * @param couplingBandwidthHz the resistive part of the coupling
   * @param couplingShiftHz its reactive part
   * @throws IllegalArgumentException if the pair is unstable, or so near the point where its modes
   *     merge that it is a Jordan block and no sum of modes
   */
  public static List<Mode> diagonalise(
      Mode first, Mode second, double couplingBandwidthHz, double couplingShiftHz) {
    Require.finite("couplingBandwidthHz", couplingBandwidthHz);
    Require.finite("couplingShiftHz", couplingShiftHz);
    Complex coupling = new Complex(-Math.PI * couplingBandwidthHz, 2 * Math.PI * couplingShiftHz);
    double strength = Math.abs(coupling.re()) + Math.abs(coupling.im());
    if (strength == 0) {
      boolean inOrder = first.bandwidthHz() >= second.bandwidthHz();
      return inOrder ? List.of(first, second) : List.of(second, first);
    }
    Complex half = Poles.analog(first).minus(Poles.analog(second)).times(0.5);
    Complex mean = Poles.analog(second).plus(half);
    Complex split = half.times(half).plus(coupling.times(coupling)).sqrt();
    if (split.re() + Math.abs(split.im()) < LEAST_SEPARATION * strength) {
      throw new IllegalArgumentException("the two modes merge at the pole " + mean);
    }
    if (mean.re() + split.re() > STABILITY_SLACK * strength) {
      throw new IllegalArgumentException(
          "the coupling gives the unstable pole " + mean.plus(split));
    }
    // Sylvester's formula: the projections on the eigenvectors are (1 +- (A - mean) / split) / 2.
    Complex a = Poles.amplitude(first);
    Complex b = Poles.amplitude(second);
    Complex cross = a.sqrt().times(b.sqrt()).times(coupling).times(2);
    Complex skew = a.minus(b).times(half).plus(cross).over(split);
    return List.of(
        Poles.mode(mean.minus(split), a.plus(b).minus(skew).times(0.5)),
        Poles.mode(mean.plus(split), a.plus(b).plus(skew).times(0.5)));
  }
}
