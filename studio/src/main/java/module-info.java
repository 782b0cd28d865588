/** The studio's page and its local server. It is internal to the command. */
@SuppressWarnings("module")
module dev.tonewood.studio {
  requires dev.tonewood.calibrate;
  requires dev.tonewood.compare;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.jr.ob;
  requires org.eclipse.jetty.websocket.server;

  exports dev.tonewood.studio to
      dev.tonewood.cli;

  opens dev.tonewood.studio.sheet to
      com.fasterxml.jackson.jr.ob;
  opens dev.tonewood.studio.sound to
      com.fasterxml.jackson.jr.ob;

  exports dev.tonewood.studio.server to
      org.eclipse.jetty.websocket.common;
}
