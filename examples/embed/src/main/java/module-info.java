module example.embed {
  requires dev.tonewood.commuted;
  requires java.desktop;
}
