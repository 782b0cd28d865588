/** Modes, filter sections, banks of modes and the routes between them. */
@SuppressWarnings("module")
module dev.tonewood.dsp {
  requires static transitive org.jspecify;
  requires static jdk.incubator.vector;
  requires commons.math3;
  requires JLargeArrays;
  requires JTransforms;

  exports dev.tonewood.dsp;
  exports dev.tonewood.dsp.audio;
  exports dev.tonewood.dsp.bank;
  exports dev.tonewood.dsp.modal;
  exports dev.tonewood.dsp.io to
      dev.tonewood.tables,
      dev.tonewood.string,
      dev.tonewood.export,
      dev.tonewood.body,
      dev.tonewood.commuted,
      dev.tonewood.calibrate,
      dev.tonewood.cli,
      dev.tonewood.studio;
  exports dev.tonewood.dsp.kernel to
      dev.tonewood.string,
      dev.tonewood.commuted;
  exports dev.tonewood.dsp.signal to
      dev.tonewood.export,
      dev.tonewood.compare,
      dev.tonewood.body,
      dev.tonewood.tables,
      dev.tonewood.string,
      dev.tonewood.commuted,
      dev.tonewood.calibrate,
      dev.tonewood.cli,
      dev.tonewood.studio;
}
