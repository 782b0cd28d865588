package dev.tonewood.commuted.play;

import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.body.figures.FiguredBody;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Shelves;
import dev.tonewood.dsp.signal.Signals;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A body's gain over frequency, from its figures or from its table and modes. */
final class BodyLevel {
  private final @Nullable FiguredBody figured;
  private final Shelves rest;
  private final @Nullable PlayableBody measured;

  BodyLevel(BodyFigures figures, double sampleRateHz) {
    figured = new FiguredBody(figures);
    rest = new Shelves(figures.levelDb(), sampleRateHz);
    measured = null;
  }

  /** For a body in series. */
  BodyLevel(PlayableBody body) {
    figured = null;
    rest = new Shelves(Curve.constant(0), body.sampleRateHz());
    measured = body;
  }

  /** The power gain without the peaks. */
  double restPowerAt(double frequencyHz) {
    return Decibels.toGain(2 * rest.dbAt(frequencyHz));
  }

  double powerAt(double frequencyHz) {
    if (figured != null) {
      return restPowerAt(frequencyHz) * figured.peakPowerAt(frequencyHz);
    }
    PlayableBody body = Objects.requireNonNull(measured);
    double[] table = Signals.transformAt(body.table(), frequencyHz / body.sampleRateHz());
    return (table[0] * table[0] + table[1] * table[1]) * bankPowerAt(body, frequencyHz);
  }

  // Each mode is a conjugate pair of one-pole filters.
  private static double bankPowerAt(PlayableBody body, double frequencyHz) {
    double angle = 2 * Math.PI * frequencyHz / body.sampleRateHz();
    Complex sum = new Complex(body.directGain());
    for (Mode mode : body.modes()) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double turn = sign * mode.poleAngleRadians(body.sampleRateHz()) - angle;
        Complex pole = polar(mode.poleRadius(body.sampleRateHz()), turn);
        Complex residue = polar(mode.gain() / 2, sign * mode.phaseRadians());
        sum = sum.add(residue.divide(Complex.ONE.subtract(pole)));
      }
    }
    return sum.abs() * sum.abs();
  }

  private static Complex polar(double radius, double angle) {
    return new Complex(radius * Math.cos(angle), radius * Math.sin(angle));
  }
}
