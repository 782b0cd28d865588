/** The figures and curves that describe a body and compare its structures. It is internal. */
@SuppressWarnings("module")
module dev.tonewood.compare {
  requires transitive dev.tonewood.commuted;
  requires dev.tonewood.string;
  requires dev.tonewood.tables;

  exports dev.tonewood.compare to
      dev.tonewood.cli,
      dev.tonewood.studio;
}
