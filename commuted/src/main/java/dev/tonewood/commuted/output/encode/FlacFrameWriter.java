package dev.tonewood.commuted.output.encode;

import java.io.IOException;
import java.io.OutputStream;

/** One block as a FLAC frame: header, stereo decorrelation and checksum (RFC 9639). */
final class FlacFrameWriter {
  static final int BLOCK_FRAMES = 4096;

  private static final int SYNC_FIXED_BLOCKS = 0xFFF8;
  private static final int LENGTH_FOLLOWS = 7;
  private static final int RATE_IN_STREAM_INFO = 0;
  private static final int RATE_FOLLOWS_IN_HZ = 13;
  private static final int RATE_FOLLOWS_IN_TENS = 14;
  private static final int MID_SIDE = 10;
  private static final int SIXTEEN_BITS = 4;
  private static final int TWENTY_FOUR_BITS = 6;

  private final Encoding encoding;
  private final BitWriter frame;
  private final FlacSubframeWriter subframes = new FlacSubframeWriter(BLOCK_FRAMES);
  private final int[] mid = new int[BLOCK_FRAMES];
  private final int[] side = new int[BLOCK_FRAMES];

  FlacFrameWriter(Encoding encoding) {
    this.encoding = encoding;
    // No subframe is larger than its plain samples, which have at most 25 bits.
    frame = new BitWriter(encoding.channels() * BLOCK_FRAMES * Integer.BYTES);
  }

  void write(int[][] block, int length, long number, OutputStream out) throws IOException {
    boolean midSide = block.length == 2 && midSideIsSmaller(block[0], block[1], length);
    frame.clear();
    putHeader(length, number, midSide ? MID_SIDE : block.length - 1);
    if (midSide) {
      subframes.write(mid, length, encoding.bits(), frame);
      subframes.write(side, length, encoding.bits() + 1, frame);
    } else {
      for (int[] channel : block) {
        subframes.write(channel, length, encoding.bits(), frame);
      }
    }
    frame.align();
    Crc.FRAME.append(frame);
    out.write(frame.bytes(), 0, frame.length());
  }

  private void putHeader(int length, long number, int channelCode) {
    int rateHz = encoding.sampleRateHz();
    int rateCode =
        rateHz < 1 << 16
            ? RATE_FOLLOWS_IN_HZ
            : rateHz % 10 == 0 ? RATE_FOLLOWS_IN_TENS : RATE_IN_STREAM_INFO;
    frame.put(SYNC_FIXED_BLOCKS, 16);
    frame.put(LENGTH_FOLLOWS, 4);
    frame.put(rateCode, 4);
    frame.put(channelCode, 4);
    frame.put(encoding.bits() == Short.SIZE ? SIXTEEN_BITS : TWENTY_FOUR_BITS, 3);
    frame.put(0, 1); // reserved
    putNumber(number);
    frame.put(length - 1, 16);
    if (rateCode != RATE_IN_STREAM_INFO) {
      frame.put(rateCode == RATE_FOLLOWS_IN_HZ ? rateHz : rateHz / 10, 16);
    }
    Crc.HEADER.append(frame);
  }

  // As UTF-8 codes a character: the leading ones count the bytes, and each later one has six bits.
  private void putNumber(long number) {
    if (number < 0x80) {
      frame.put(number, 8);
      return;
    }
    int later = (Long.SIZE - Long.numberOfLeadingZeros(number) - 2) / 5;
    frame.put(0xFF80 >> later | number >> (6 * later), 8);
    for (int shift = 6 * (later - 1); shift >= 0; shift -= 6) {
      frame.put(0x80 | (number >> shift & 0x3F), 8);
    }
  }

  private boolean midSideIsSmaller(int[] left, int[] right, int length) {
    for (int n = 0; n < length; n++) {
      mid[n] = (left[n] + right[n]) >> 1;
      side[n] = left[n] - right[n];
    }
    return roughness(mid, length) * roughness(side, length)
        < roughness(left, length) * roughness(right, length);
  }

  // A channel costs about the logarithm of its second differences.
  private static double roughness(int[] samples, int length) {
    long sum = 1;
    for (int n = 2; n < length; n++) {
      sum += Math.abs(samples[n] - 2 * samples[n - 1] + samples[n - 2]);
    }
    return (double) sum;
  }
}
