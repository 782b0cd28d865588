package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.io.AtomicFile;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Writes WAV files, and RF64 past 4 GiB. A file takes its name only on {@link #finish}: closing
 * without it leaves nothing behind, and an earlier file of that name unharmed.
 */
public final class WavWriter implements Closeable {
  private final OutputStream out;
  private final WavHeader header;
  private final long mostFrames;
  private final boolean startsFile;
  private long frames;

  private WavWriter(OutputStream out, WavHeader header, long mostFrames) {
    this.out = out;
    this.header = header;
    this.mostFrames = mostFrames;
    startsFile = out instanceof FileOutputStream file && isAtStart(file.getChannel());
  }

  /** Writes a whole file, as {@link #toBytes} makes it. */
  public static void write(Path file, int sampleRateHz, SampleFormat format, double[]... channels)
      throws IOException {
    AtomicFile.write(file, toBytes(sampleRateHz, format, channels));
  }

  /** A whole file from channels of one length. Integer samples are rounded and clipped. */
  public static byte[] toBytes(int sampleRateHz, SampleFormat format, double[]... channels) {
    int frames = channels.length == 0 ? 0 : channels[0].length;
    for (double[] channel : channels) {
      if (channel.length != frames) {
        throw new IllegalArgumentException(
            "channels of " + frames + " and " + channel.length + " frames");
      }
    }
    WavHeader header = new WavHeader(sampleRateHz, channels.length, format, frames);
    byte[] start = header.bytes(frames);
    int dataBytes = Math.multiplyExact(frames, header.frameBytes());
    byte[] file = Arrays.copyOf(start, start.length + dataBytes + (dataBytes & 1));
    int at = start.length;
    for (int n = 0; n < frames; n++) {
      for (double[] channel : channels) {
        int bits = encode(channel[n], format);
        for (int i = 0; i < format.bytes(); i++) {
          file[at++] = (byte) (bits >> (8 * i));
        }
      }
    }
    return file;
  }

  /**
   * Starts a file whose length is not known yet.
   *
   * @param mostFrames an upper bound on the length, which decides whether to leave room for RF64
   */
  public static WavWriter open(
      Path file, int sampleRateHz, SampleFormat format, int channels, long mostFrames)
      throws IOException {
    WavHeader header = new WavHeader(sampleRateHz, channels, format, mostFrames);
    return new WavWriter(AtomicFile.create(file), header, mostFrames).start();
  }

  /**
   * Starts a file on a stream, which stays open. Its header gives the sizes as 0xFFFFFFFF, "to the
   * end of the stream", and is corrected only if the stream turns out to be a new file on disk.
   */
  public static WavWriter open(
      OutputStream out, int sampleRateHz, SampleFormat format, int channels, long mostFrames)
      throws IOException {
    WavHeader header = new WavHeader(sampleRateHz, channels, format, mostFrames);
    return new WavWriter(out, header, mostFrames).start();
  }

  /** Appends whole frames of interleaved samples, already in the file's format. */
  public void write(byte[] samples, int offset, int length) throws IOException {
    int count = length / header.frameBytes();
    if (length % header.frameBytes() != 0 || count > mostFrames - frames) {
      throw new IllegalArgumentException(
          length + " bytes are not whole frames within the " + mostFrames + " announced");
    }
    out.write(samples, offset, length);
    frames += count;
  }

  /** Completes the header and gives the file its name. */
  public void finish() throws IOException {
    if ((frames * header.frameBytes() & 1) != 0) {
      out.write(0);
    }
    out.flush();
    if (out instanceof AtomicFile file) {
      file.rewriteStart(header.bytes(frames));
      file.commit();
    } else if (startsFile && out instanceof FileOutputStream file) {
      FileChannel channel = file.getChannel();
      long size = channel.size();
      channel.write(ByteBuffer.wrap(header.bytes(frames)), 0);
      // A file that was opened for appending has taken the header at its end instead.
      if (channel.size() > size) {
        channel.truncate(size);
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (out instanceof AtomicFile) {
      out.close();
    }
  }

  private WavWriter start() throws IOException {
    try {
      out.write(header.bytes(WavHeader.UNKNOWN_FRAMES));
      return this;
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  private static boolean isAtStart(FileChannel channel) {
    try {
      return channel.position() == 0;
    } catch (IOException pipe) {
      return false;
    }
  }

  private static int encode(double sample, SampleFormat format) {
    if (format == SampleFormat.F32) {
      return Float.floatToIntBits((float) sample);
    }
    double fullScale = 1 << (8 * format.bytes() - 1);
    return (int) Math.max(-fullScale, Math.min(fullScale - 1, Math.rint(sample * fullScale)));
  }
}
