/** Plucks and hammers, and their convolution with a residual. It is internal to Tonewood. */
@SuppressWarnings("module")
module dev.tonewood.tables {
  requires transitive dev.tonewood.body;

  exports dev.tonewood.tables to
      dev.tonewood.compare,
      dev.tonewood.commuted,
      dev.tonewood.calibrate,
      dev.tonewood.cli;
}
