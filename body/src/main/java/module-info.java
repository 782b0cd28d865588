/** A body's response, its modes, and its division into a table and resonators. */
@SuppressWarnings("module")
module dev.tonewood.body {
  requires transitive dev.tonewood.dsp;
  requires com.fasterxml.jackson.core;
  requires commons.math3;

  exports dev.tonewood.body;
  exports dev.tonewood.body.band to
      dev.tonewood.compare;
  exports dev.tonewood.body.figures to
      dev.tonewood.compare,
      dev.tonewood.commuted,
      dev.tonewood.calibrate,
      dev.tonewood.cli;
}
