package dev.tonewood.commuted;

import dev.tonewood.commuted.design.Strings;
import dev.tonewood.dsp.signal.Curve;

/** General MIDI's honky-tonk: the upright, with its unisons pulled apart. Made on first use. */
final class HonkyTonk {
  static final int PROGRAM = 3;

  /** Strings this far apart hardly couple, so each sounds about as loud as the others. */
  static final Instrument PIANO =
      Instrument.of(
          Instruments.uprightPiano()
              .design()
              .with(
                  Strings.DETUNE_CENTS,
                  new Curve(new double[] {30, 31, 60, 108}, new double[] {2, 12, 16, 12}))
              .with(
                  Strings.AFTERSOUND_DB,
                  new Curve(new double[] {30, 31, 72, 108}, new double[] {-14, -4, -4, -10})));

  private HonkyTonk() {}
}
