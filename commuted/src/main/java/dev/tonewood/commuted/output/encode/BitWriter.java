package dev.tonewood.commuted.output.encode;

/** Fills an array with bits, most significant first. */
final class BitWriter {
  private final byte[] bytes;
  private int length;
  private long held;
  private int heldBits;

  BitWriter(int capacityBytes) {
    bytes = new byte[capacityBytes];
  }

  /** The low bits of a value, up to 56 of them. */
  void put(long value, int bits) {
    held = held << bits | (value & ((1L << bits) - 1));
    for (heldBits += bits; heldBits >= Byte.SIZE; ) {
      heldBits -= Byte.SIZE;
      bytes[length++] = (byte) (held >> heldBits);
    }
  }

  /** A Rice code: the high part as so many zeros and a one, then the low bits as they are. */
  void putRice(int value, int lowBits) {
    int zeros = value >>> lowBits;
    for (; zeros > Short.SIZE; zeros -= Short.SIZE) {
      put(0, Short.SIZE);
    }
    put(1L << lowBits | (value & ((1L << lowBits) - 1)), zeros + 1 + lowBits);
  }

  /** Fills the last byte with zeros. */
  void align() {
    put(0, -heldBits & (Byte.SIZE - 1));
  }

  void clear() {
    length = 0;
    heldBits = 0;
  }

  byte[] bytes() {
    return bytes;
  }

  /** The number of whole bytes. */
  int length() {
    return length;
  }
}
