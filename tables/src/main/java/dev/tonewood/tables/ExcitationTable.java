package dev.tonewood.tables;

import dev.tonewood.dsp.signal.Signals;

/** A body's residual convolved with a pulse: what is played into a string. */
public final class ExcitationTable {
  private ExcitationTable() {}

  /** The table as running code reads it, padded with silence to {@code frames}. */
  public static float[] of(double[] residual, double[] pulse, int frames) {
    return Signals.narrow(Signals.convolve(residual, pulse), frames);
  }
}
