package dev.tonewood.commuted.output.encode;

import java.io.Closeable;
import java.io.IOException;

/** Writes one audio file to a stream that it neither commits nor closes. */
public interface Encoder extends Closeable {
  /** Appends whole frames of interleaved little-endian samples. */
  void write(byte[] samples, int offset, int length) throws IOException;

  /** Writes what is held back, and corrects the header where the stream allows that. */
  void finish() throws IOException;

  /** Gives up whatever is unfinished. */
  @Override
  default void close() {}
}
