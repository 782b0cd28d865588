package dev.tonewood.dsp.audio;

import java.io.EOFException;
import java.nio.ByteBuffer;

/** Reads a buffer as a stream of bits, most significant first. */
final class BitReader {
  private final ByteBuffer bytes;
  private int nextByte;
  private long held;
  private int heldBits;

  BitReader(ByteBuffer bytes, int start) {
    this.bytes = bytes;
    nextByte = start;
  }

  /** Up to 56 bits as a number without a sign. */
  long unsigned(int bits) throws EOFException {
    while (heldBits < bits) {
      if (nextByte >= bytes.limit()) {
        throw new EOFException();
      }
      held = held << 8 | (bytes.get(nextByte++) & 0xFF);
      heldBits += 8;
    }
    heldBits -= bits;
    return held >>> heldBits & ((1L << bits) - 1);
  }

  /** Up to 31 bits as a count or a code. */
  int field(int bits) throws EOFException {
    return (int) unsigned(bits);
  }

  /** Up to 56 bits in two's complement. */
  long signed(int bits) throws EOFException {
    return unsigned(bits) << -bits >> -bits;
  }

  /** The number of zeros before the next one. */
  long unary() throws EOFException {
    long zeros = 0;
    while (unsigned(1) == 0) {
      zeros++;
    }
    return zeros;
  }

  /** Drops what is left of the current byte, and gives the offset of the next. */
  int align() {
    heldBits = 0;
    return nextByte;
  }
}
