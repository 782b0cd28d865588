/** JLargeArrays, under the name that it has as an automatic module. */
@SuppressWarnings("module")
module JLargeArrays {
  requires jdk.unsupported;

  exports org.visnow.jlargearrays;
}
