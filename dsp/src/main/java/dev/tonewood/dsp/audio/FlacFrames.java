package dev.tonewood.dsp.audio;

import java.io.EOFException;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;

/** The frames of a FLAC stream in turn: header, stereo decorrelation and checksum (RFC 9639). */
final class FlacFrames {
  private static final int SYNC = 0x7FFC;
  private static final int SYNC_BITS = 15;
  private static final int LEFT_SIDE = 8;
  private static final int SIDE_RIGHT = 9;
  private static final int MID_SIDE = 10;
  private static final int[] BITS_BY_CODE = {0, 8, 12, -1, 16, 20, 24, 32};
  private static final int CRC_POLYNOMIAL = 0x8005;

  private final ByteBuffer file;
  private final BitReader in;
  private final int channels;
  private final int bits;
  private long nextBlockNumber = -1;
  private long nextSampleNumber = -1;

  FlacFrames(ByteBuffer file, int start, int channels, int bits) {
    this.file = file;
    this.in = new BitReader(file, start);
    this.channels = channels;
    this.bits = bits;
  }

  boolean atEnd() {
    return in.align() >= file.limit();
  }

  boolean atFrame() {
    int at = in.align();
    return at + 2 <= file.limit() && Short.toUnsignedInt(file.getShort(at)) >> 1 == SYNC;
  }

  /** The next block of samples, by channel. */
  double[][] next() throws EOFException, DataFormatException {
    int start = in.align();
    FlacSubframe.require(in.field(SYNC_BITS) == SYNC, "no FLAC frame starts there");
    in.field(1); // whether block sizes vary
    int sizeCode = in.field(4);
    int rateCode = in.field(4);
    int stereo = in.field(4);
    int bitsCode = in.field(3);
    in.field(1); // reserved
    long number = codedNumber();
    int length = blockLength(sizeCode);
    in.field(rateCode == 12 ? 8 : rateCode == 13 || rateCode == 14 ? 16 : 0); // the rate again
    in.field(8); // the header's checksum, which the frame's covers
    FlacSubframe.require(
        stereo <= MID_SIDE
            && channels == (stereo < LEFT_SIDE ? stereo + 1 : 2)
            && (bitsCode == 0 || BITS_BY_CODE[bitsCode] == bits),
        "a frame's format differs from the header's");

    long[][] block = new long[channels][];
    for (int channel = 0; channel < channels; channel++) {
      boolean isSide = stereo >= LEFT_SIDE && channel == (stereo == SIDE_RIGHT ? 0 : 1);
      block[channel] = FlacSubframe.read(in, length, isSide ? bits + 1 : bits);
    }
    int end = in.align();
    FlacSubframe.require(in.field(16) == checksum(start, end), "a frame fails its checksum");
    requireInSequence(number, length);
    if (stereo >= LEFT_SIDE) {
      restoreStereo(stereo, block[0], block[1]);
    }
    return scaled(block);
  }

  // A frame carries its own number or that of its first sample.
  private void requireInSequence(long number, int length) throws DataFormatException {
    FlacSubframe.require(
        nextBlockNumber < 0 || number == nextBlockNumber || number == nextSampleNumber,
        "a frame is missing");
    nextBlockNumber = number + 1;
    nextSampleNumber = number + length;
  }

  // Coded as UTF-8 codes a character: the leading ones count the bytes.
  private long codedNumber() throws EOFException {
    int first = in.field(8);
    int ones = Integer.numberOfLeadingZeros(~first << 24 | 1 << 23);
    long number = first & (0x7F >> ones);
    for (int i = 1; i < ones; i++) {
      number = number << 6 | (in.field(8) & 0x3F);
    }
    return number;
  }

  private int blockLength(int code) throws EOFException, DataFormatException {
    return switch (code) {
      case 0 -> throw new DataFormatException("a frame has no length");
      case 1 -> 192;
      case 2, 3, 4, 5 -> 144 << code;
      case 6 -> in.field(8) + 1;
      case 7 -> in.field(16) + 1;
      default -> 1 << code;
    };
  }

  private int checksum(int from, int to) {
    int crc = 0;
    for (int at = from; at < to; at++) {
      crc ^= file.get(at) << 8;
      for (int bit = 0; bit < 8; bit++) {
        crc = crc << 1 ^ (-(crc >> 15 & 1) & CRC_POLYNOMIAL);
      }
    }
    return crc & 0xFFFF;
  }

  private static void restoreStereo(int stereo, long[] first, long[] second) {
    for (int n = 0; n < first.length; n++) {
      long side = stereo == SIDE_RIGHT ? first[n] : second[n];
      if (stereo == SIDE_RIGHT) {
        first[n] = second[n] + side;
      } else if (stereo == MID_SIDE) {
        // The mid channel lost its lowest bit, which is the same as the side's.
        first[n] = ((first[n] << 1 | (side & 1)) + side) >> 1;
      }
      second[n] = first[n] - side;
    }
  }

  private double[][] scaled(long[][] block) {
    double step = Math.scalb(1.0, 1 - bits);
    double[][] samples = new double[channels][block[0].length];
    for (int channel = 0; channel < channels; channel++) {
      for (int n = 0; n < block[channel].length; n++) {
        samples[channel][n] = (double) block[channel][n] * step;
      }
    }
    return samples;
  }
}
