/** Fits an instrument to recorded notes. It is internal to the command. */
@SuppressWarnings({"module", "requires-automatic"})
module dev.tonewood.calibrate {
  requires transitive dev.tonewood.commuted;
  requires dev.tonewood.string;
  requires dev.tonewood.tables;
  requires commons.math3;
  requires TarsosDSP;

  exports dev.tonewood.calibrate to
      dev.tonewood.cli,
      dev.tonewood.studio;
  exports dev.tonewood.calibrate.notes to
      dev.tonewood.cli,
      dev.tonewood.studio;
}
