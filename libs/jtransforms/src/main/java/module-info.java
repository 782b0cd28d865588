/** JTransforms, under the name that it has as an automatic module. */
@SuppressWarnings("module")
module JTransforms {
  requires transitive JLargeArrays;
  requires java.logging;

  exports org.jtransforms.dct;
  exports org.jtransforms.dht;
  exports org.jtransforms.dst;
  exports org.jtransforms.fft;
  exports org.jtransforms.utils;
}
