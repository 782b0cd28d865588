/** Instruments as SoundFonts and SFZ, and bodies as Faust programs. It is internal. */
@SuppressWarnings("module")
module dev.tonewood.export {
  requires transitive dev.tonewood.commuted;

  exports dev.tonewood.export to
      dev.tonewood.cli;
}
