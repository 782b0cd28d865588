package dev.tonewood.dsp.modal;

import java.util.List;

/**
 * One partial fraction: the residue over the product of {@code (1 - pole / z)}, or of {@code (s -
 * pole)}, for each of its poles.
 *
 * @param residue the numerator
 * @param poles one for a simple pole; a repeated pole is listed as often as its power, and poles
 *     too close to part without losing precision are listed together
 */
public record Term(Complex residue, List<Complex> poles) {
  /** Copies the list. */
  public Term {
    poles = List.copyOf(poles);
  }
}
