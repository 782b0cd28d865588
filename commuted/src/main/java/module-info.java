/** Instruments, the engine, MIDI files and Java Sound: what an embedding program requires. */
@SuppressWarnings("module")
module dev.tonewood.commuted {
  requires transitive dev.tonewood.body;
  requires transitive java.desktop;
  requires dev.tonewood.string;
  requires dev.tonewood.tables;
  requires commons.math3;
  requires org.tomlj;

  exports dev.tonewood.commuted;
  exports dev.tonewood.commuted.render;
  exports dev.tonewood.commuted.sound;
  exports dev.tonewood.commuted.design to
      dev.tonewood.compare,
      dev.tonewood.export,
      dev.tonewood.calibrate,
      dev.tonewood.cli,
      dev.tonewood.studio;
  exports dev.tonewood.commuted.output to
      dev.tonewood.studio;
  exports dev.tonewood.commuted.file to
      dev.tonewood.calibrate,
      dev.tonewood.cli,
      dev.tonewood.studio;
  exports dev.tonewood.commuted.play to
      dev.tonewood.calibrate;

  provides javax.sound.midi.spi.MidiDeviceProvider with
      dev.tonewood.commuted.sound.SynthesizerProvider;
}
