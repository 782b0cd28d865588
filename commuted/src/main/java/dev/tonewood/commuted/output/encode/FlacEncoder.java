package dev.tonewood.commuted.output.encode;

import dev.tonewood.dsp.io.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * Writes FLAC (RFC 9639): a header with the length and the samples' MD5, and blocks of one size.
 */
final class FlacEncoder implements Encoder {
  private static final int MARKER = 0x664C6143; // "fLaC"
  private static final int LAST_BLOCK_IS_STREAM_INFO = 0x80;
  private static final int STREAM_INFO_BYTES = 34;
  private static final int HEADER_BYTES = 8 + STREAM_INFO_BYTES;
  private static final int MD5_BYTES = 16;
  private static final int LENGTH_BITS = 36;

  private final Encoding encoding;
  private final OutputStream out;
  private final FlacFrameWriter writer;
  private final MessageDigest md5;
  private final int[][] block;
  private int filled;
  private long frames;

  FlacEncoder(Encoding encoding, OutputStream out) throws IOException {
    this.encoding = encoding;
    this.out = out;
    writer = new FlacFrameWriter(encoding);
    block = new int[encoding.channels()][FlacFrameWriter.BLOCK_FRAMES];
    try {
      md5 = MessageDigest.getInstance("MD5");
    } catch (NoSuchAlgorithmException e) {
      throw new IOException("this Java has no MD5, which FLAC needs", e);
    }
    // Zeros mean "unknown", and stay in a pipe.
    out.write(header(0, new byte[MD5_BYTES]));
  }

  @Override
  public void write(byte[] samples, int offset, int length) throws IOException {
    md5.update(samples, offset, length);
    int sampleBytes = encoding.format().bytes();
    for (int at = offset; at < offset + length; ) {
      for (int[] channel : block) {
        int low = samples[at] & 0xFF;
        channel[filled] =
            sampleBytes == Short.BYTES
                ? samples[at + 1] << 8 | low
                : samples[at + 2] << 16 | (samples[at + 1] & 0xFF) << 8 | low;
        at += sampleBytes;
      }
      if (++filled == FlacFrameWriter.BLOCK_FRAMES) {
        writeBlock();
      }
    }
  }

  @Override
  public void finish() throws IOException {
    if (filled > 0) {
      writeBlock();
    }
    out.flush();
    if (out instanceof AtomicFile file) {
      file.rewriteStart(header(frames >> LENGTH_BITS == 0 ? frames : 0, md5.digest()));
    }
  }

  private void writeBlock() throws IOException {
    writer.write(block, filled, frames / FlacFrameWriter.BLOCK_FRAMES, out);
    frames += filled;
    filled = 0;
  }

  private byte[] header(long length, byte[] digest) {
    BitWriter header = new BitWriter(HEADER_BYTES);
    header.put(MARKER, 32);
    header.put(LAST_BLOCK_IS_STREAM_INFO, 8);
    header.put(STREAM_INFO_BYTES, 24);
    header.put(FlacFrameWriter.BLOCK_FRAMES, 16); // the shortest block, but for the last
    header.put(FlacFrameWriter.BLOCK_FRAMES, 16); // and the longest
    header.put(0, 48); // the sizes of the smallest and largest frames, unknown
    header.put(encoding.sampleRateHz(), 20);
    header.put(encoding.channels() - 1, 3);
    header.put(encoding.bits() - 1, 5);
    header.put(length, LENGTH_BITS);
    for (byte part : digest) {
      header.put(part, Byte.SIZE);
    }
    return header.bytes();
  }
}
