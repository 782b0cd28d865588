package dev.tonewood.commuted.output.encode;

/** The cyclic redundancy checks of FLAC, a byte at a time. */
final class Crc {
  static final Crc HEADER = new Crc(8, 0x07);
  static final Crc FRAME = new Crc(16, 0x8005);

  private final int bits;
  private final int[] table = new int[256];

  private Crc(int bits, int polynomial) {
    this.bits = bits;
    for (int value = 0; value < table.length; value++) {
      int crc = value << (bits - Byte.SIZE);
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        crc = crc << 1 ^ (-(crc >> (bits - 1) & 1) & polynomial);
      }
      table[value] = crc;
    }
  }

  /** Appends the check of everything written so far, which must be whole bytes. */
  void append(BitWriter out) {
    byte[] bytes = out.bytes();
    int crc = 0;
    for (int at = 0; at < out.length(); at++) {
      crc = crc << Byte.SIZE ^ table[(crc >> (bits - Byte.SIZE) ^ bytes[at]) & 0xFF];
    }
    out.put(crc, bits);
  }
}
