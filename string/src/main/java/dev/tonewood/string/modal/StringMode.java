package dev.tonewood.string.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.modal.Complex;

/**
 * One mode of a string as two channels hear it. Each channel's impulse response is Re(residue
 * pole^n).
 *
 * @param bandwidthHz the width of its peak at half power
 * @param mid the residue that left and right share
 * @param side the residue that left adds and right subtracts
 * @param variation how much it differs from stroke to stroke: the RMS of a random complex part of
 *     its amplitude, as a share of that amplitude
 * @param damperShare how hard a damper takes hold of it, against the usual 1
 */
public record StringMode(
    double frequencyHz,
    double bandwidthHz,
    Complex mid,
    Complex side,
    double variation,
    double damperShare) {

  /** The pole of {@code mid}, with each mode's gain and phase, and the same in every stroke. */
  public static StringMode of(Mode mid, Mode side) {
    return new StringMode(mid.frequencyHz(), mid.bandwidthHz(), residue(mid), residue(side), 0, 1);
  }

  /** A mode whose side is a multiple of its mid. */
  public static StringMode panned(Mode mid, double side) {
    return of(mid, mid.withGain(side * mid.gain(), mid.phaseRadians()));
  }

  public StringMode withVariation(double newVariation) {
    return new StringMode(frequencyHz, bandwidthHz, mid, side, newVariation, damperShare);
  }

  public StringMode withDamperShare(double newShare) {
    return new StringMode(frequencyHz, bandwidthHz, mid, side, variation, newShare);
  }

  private static Complex residue(Mode mode) {
    return new Complex(
        mode.gain() * Math.cos(mode.phaseRadians()), mode.gain() * Math.sin(mode.phaseRadians()));
  }
}
