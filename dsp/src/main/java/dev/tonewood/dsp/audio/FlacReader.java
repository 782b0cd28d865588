package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import java.io.EOFException;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;

/**
 * Reads FLAC (Josh Coalson; RFC 9639) of 4 to 32 bits. A frame that fails its checksum refuses the
 * file, because a gap in a decay would be taken for part of the sound.
 */
final class FlacReader implements Decoder {
  private static final int MARKER_BYTES = 4;
  private static final int BLOCK_HEADER_BYTES = 4;
  private static final int STREAM_INFO_BYTES = 34;
  private static final int BLOCK_AND_FRAME_LIMITS_BYTES = 10;

  // A length is believed unless the file would have to be this many times smaller than its samples.
  private static final int MOST_LIKELY_COMPRESSION = 32;
  private static final int USUAL_COMPRESSION = 2;

  private final Source source;
  private final ByteBuffer file;
  private final int start;
  private final int rateHz;
  private final int channels;
  private final int bits;
  private final long announced;

  FlacReader(Source source) throws BadInputException {
    this.source = source;
    file = source.content();
    start = firstFrame(file, source);
    // Twenty bits of rate, three of channels, five of sample size and 36 of length.
    long info = file.getLong(MARKER_BYTES + BLOCK_HEADER_BYTES + BLOCK_AND_FRAME_LIMITS_BYTES);
    rateHz = (int) (info >>> 44);
    channels = (int) (info >>> 41 & 0x7) + 1;
    bits = (int) (info >>> 36 & 0x1F) + 1;
    announced = info & ((1L << 36) - 1);
    source.checkLayout(channels, rateHz);
  }

  @Override
  public AudioShape shape() {
    return new AudioShape(
        channels, rateHz, announced > 0 ? announced : framesAt(USUAL_COMPRESSION));
  }

  @Override
  public void decode(Intake intake) throws BadInputException {
    intake.start(channels, rateHz, announced <= framesAt(MOST_LIKELY_COMPRESSION) ? announced : 0);
    FlacFrames stream = new FlacFrames(file, start, channels, bits);
    try {
      // After the announced length only another frame counts: taggers append their own data.
      while (stream.atFrame() || (intake.frames() < announced && !stream.atEnd())) {
        double[][] block = stream.next();
        intake.add(block[0].length, channel -> block[channel]);
      }
      if (announced == 0 && !stream.atEnd()) {
        intake.warn(
            "what follows frame " + intake.frames() + " is not FLAC audio and was left out");
      }
    } catch (EOFException e) {
      if (intake.frames() >= announced) {
        intake.warn("the file is cut short (truncated) after " + intake.frames() + " frames");
      }
    } catch (DataFormatException e) {
      throw source.refusal("is damaged after frame " + intake.frames() + ": " + e.getMessage());
    }
    if (intake.frames() == 0 && announced > 0) {
      throw source.refusal("is cut short: it holds no whole block of audio");
    }
    if (intake.frames() < announced) {
      intake.warnCutShort(announced);
    }
  }

  private long framesAt(int compression) {
    return (long) (file.limit() - start) * Byte.SIZE * compression / (channels * (long) bits);
  }

  // Each metadata block starts with a last-block flag, seven bits of type and 24 of length.
  private static int firstFrame(ByteBuffer file, Source source) throws BadInputException {
    long at = MARKER_BYTES;
    while (at + BLOCK_HEADER_BYTES <= file.limit()) {
      int header = file.getInt((int) at);
      if (at == MARKER_BYTES && (header & Integer.MAX_VALUE) != STREAM_INFO_BYTES) {
        throw source.refusal("its header is damaged: it does not start with STREAMINFO");
      }
      at += BLOCK_HEADER_BYTES + (header & 0xFFFFFF);
      if (header < 0 && at <= file.limit()) {
        return (int) at;
      }
    }
    throw source.refusal("is cut short or damaged: it ends inside its header");
  }
}
