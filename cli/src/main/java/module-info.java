/** The {@code tonewood} command. Its flags and JSON are its interface; it exports no class. */
open module dev.tonewood.cli {
  requires dev.tonewood.calibrate;
  requires dev.tonewood.compare;
  requires dev.tonewood.export;
  requires dev.tonewood.studio;
  requires com.fasterxml.jackson.core;
  requires info.picocli;
}
