package dev.tonewood.export;

import java.io.IOException;

/** One sampler's format. It takes a zone at a time, so that only one sample is ever in memory. */
interface ZoneWriter {
  void add(SampleZone zone) throws IOException;

  /** Writes the map of the zones, and returns the bytes of all that was written. */
  long finish() throws IOException;
}
