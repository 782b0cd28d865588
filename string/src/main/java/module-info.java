/** The waveguide loop and the modal string. It is internal to Tonewood. */
@SuppressWarnings("module")
module dev.tonewood.string {
  requires transitive dev.tonewood.dsp;
  requires static jdk.incubator.vector;

  exports dev.tonewood.string to
      dev.tonewood.compare,
      dev.tonewood.commuted,
      dev.tonewood.calibrate,
      dev.tonewood.cli;
  exports dev.tonewood.string.loop to
      dev.tonewood.compare,
      dev.tonewood.calibrate,
      dev.tonewood.commuted;
  exports dev.tonewood.string.modal to
      dev.tonewood.commuted;
}
