package dev.tonewood.tables;

import dev.tonewood.dsp.modal.Complex;

/** A body's gain at one frequency. Left is mid plus side, and right is mid less side. */
public record Radiation(Complex mid, Complex side) {

  /** The mean of the left and the right channel's power gains. */
  public double power() {
    return power(1);
  }

  /** The same with the side scaled. */
  public double power(double sideGain) {
    double midPower = mid.re() * mid.re() + mid.im() * mid.im();
    return midPower + sideGain * sideGain * (side.re() * side.re() + side.im() * side.im());
  }
}
