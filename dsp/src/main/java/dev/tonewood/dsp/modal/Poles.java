package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Mode;

/** Conversions between a mode and the pole and residue on the upper side of either plane. */
final class Poles {
  private Poles() {}

  /** The mode's pole in s, in radians a second. */
  static Complex analog(Mode mode) {
    return new Complex(-Math.PI * mode.bandwidthHz(), 2 * Math.PI * mode.frequencyHz());
  }

  static Complex digital(Mode mode, double sampleRateHz) {
    return Complex.polar(mode.poleRadius(sampleRateHz), mode.poleAngleRadians(sampleRateHz));
  }

  /** The mode's gain and phase as one number: twice the residue, for a conjugate pair. */
  static Complex amplitude(Mode mode) {
    return Complex.polar(mode.gain(), mode.phaseRadians());
  }

  /** The mode that rings as the real part of amplitude exp(pole t). */
  static Mode mode(Complex pole, Complex amplitude) {
    // Rounding can leave an undamped pole just over the edge.
    double bandwidthHz = Math.max(0, -pole.re() / Math.PI);
    double frequencyHz = Math.abs(pole.im()) / (2 * Math.PI);
    return new Mode(frequencyHz, bandwidthHz, amplitude.abs(), amplitude.angleRadians());
  }

  /** A digital pole's place in s. */
  static Complex analog(Complex pole, double sampleRateHz) {
    return new Complex(Math.log(pole.abs()), pole.angleRadians()).times(sampleRateHz);
  }

  /** The amplitude of a simple term, together with its conjugate if it has one. */
  static Complex amplitude(Term term) {
    boolean real = term.poles().get(0).im() == 0;
    return real ? Complex.real(term.residue().re()) : term.residue().times(2);
  }
}
