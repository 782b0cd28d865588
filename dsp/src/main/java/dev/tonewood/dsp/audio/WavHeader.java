package dev.tonewood.dsp.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The bytes before a WAV file's samples. A file that may pass 4 GiB has a JUNK chunk, which becomes
 * the ds64 chunk of RF64 (EBU Tech 3306) if it does. Other files get the shortest header there is.
 */
final class WavHeader {
  static final long UNKNOWN_FRAMES = -1;

  private static final long LARGEST_SIZE = 0xFFFF_FFFEL;
  private static final int OPEN_ENDED = -1;
  private static final int PCM_BYTES = 44;
  private static final int FLOAT_BYTES = 58;
  private static final int DS64_BYTES = 28;

  private final int sampleRateHz;
  private final int channels;
  private final SampleFormat format;
  private final boolean roomForRf64;

  WavHeader(int sampleRateHz, int channels, SampleFormat format, long mostFrames) {
    if (sampleRateHz <= 0 || channels <= 0) {
      throw new IllegalArgumentException(
          "cannot write " + channels + " channels at " + sampleRateHz + " Hz");
    }
    this.sampleRateHz = sampleRateHz;
    this.channels = channels;
    this.format = format;
    roomForRf64 = mostFrames > (LARGEST_SIZE - FLOAT_BYTES) / frameBytes();
  }

  int frameBytes() {
    return channels * format.bytes();
  }

  byte[] bytes(long frames) {
    boolean floats = format == SampleFormat.F32;
    int length = (floats ? FLOAT_BYTES : PCM_BYTES) + (roomForRf64 ? 8 + DS64_BYTES : 0);
    long dataBytes = frames * frameBytes();
    long riffBytes = length - 8 + dataBytes + (dataBytes & 1);
    boolean rf64 = riffBytes > LARGEST_SIZE;
    boolean sized = !rf64 && frames != UNKNOWN_FRAMES;

    ByteBuffer out = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    out.put(tag(rf64 ? "RF64" : "RIFF")).putInt(sized ? (int) riffBytes : OPEN_ENDED);
    out.put(tag("WAVE"));
    if (rf64) {
      out.put(tag("ds64")).putInt(DS64_BYTES);
      out.putLong(riffBytes).putLong(dataBytes).putLong(frames).putInt(0);
    } else if (roomForRf64) {
      out.put(tag("JUNK")).putInt(DS64_BYTES).put(new byte[DS64_BYTES]);
    }
    out.put(tag("fmt ")).putInt(floats ? 18 : 16);
    out.putShort((short) (floats ? 3 : 1)).putShort((short) channels);
    out.putInt(sampleRateHz).putInt(sampleRateHz * frameBytes());
    out.putShort((short) frameBytes()).putShort((short) (8 * format.bytes()));
    if (floats) {
      out.putShort((short) 0);
      out.put(tag("fact")).putInt(4).putInt(sized ? (int) frames : OPEN_ENDED);
    }
    return out.put(tag("data")).putInt(sized ? (int) dataBytes : OPEN_ENDED).array();
  }

  private static byte[] tag(String name) {
    return name.getBytes(StandardCharsets.US_ASCII);
  }
}
