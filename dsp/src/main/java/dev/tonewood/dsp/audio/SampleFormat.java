package dev.tonewood.dsp.audio;

/** How a sample is stored. Every format is little-endian, and full scale is 1. */
public enum SampleFormat {
  /** Signed 16-bit integers. */
  S16(2),
  /** Signed 24-bit integers. */
  S24(3),
  /** 32-bit IEEE floating point, which may exceed full scale. */
  F32(4);

  private final int bytes;

  SampleFormat(int bytes) {
    this.bytes = bytes;
  }

  /** The size of one sample of one channel. */
  public int bytes() {
    return bytes;
  }
}
