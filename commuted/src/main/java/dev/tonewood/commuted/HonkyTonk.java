package dev.tonewood.commuted;

/** General MIDI's honky-tonk: the upright, with its unisons pulled apart. Made on first use. */
final class HonkyTonk {
  static final int PROGRAM = 3;

  /** Strings this far apart hardly couple, so each sounds about as loud as the others. */
  static final Instrument PIANO =
      Instruments.uprightPiano()
          .with("detune_cents", "[[30, 2], [31, 12], [60, 16], [108, 12]]")
          .with("aftersound_db", "[[30, -14], [31, -4], [72, -4], [108, -10]]");

  private HonkyTonk() {}
}
