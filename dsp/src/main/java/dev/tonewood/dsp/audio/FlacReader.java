package dev.tonewood.dsp.audio;

import dev.tonewood.dsp.BadInputException;
import java.io.EOFException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DataFormatException;

/**
 * Reads FLAC (Josh Coalson; RFC 9639) of 4 to 32 bits. A frame that fails its checksum refuses the
 * file, because a gap in a decay would be taken for part of the sound.
 */
final class FlacReader {
  private static final int MARKER_BYTES = 4;
  private static final int BLOCK_HEADER_BYTES = 4;
  private static final int STREAM_INFO_BYTES = 34;
  private static final int BLOCK_AND_FRAME_LIMITS_BYTES = 10;

  private FlacReader() {}

  static Recording read(ByteBuffer file, Intake intake) throws BadInputException {
    int start = firstFrame(file, intake);
    BitReader info =
        new BitReader(file, MARKER_BYTES + BLOCK_HEADER_BYTES + BLOCK_AND_FRAME_LIMITS_BYTES);
    List<double[][]> blocks = new ArrayList<>();
    int rateHz = 0;
    int channels = 0;
    long announced = 0;
    int frames = 0;
    try {
      rateHz = info.field(20);
      channels = info.field(3) + 1;
      int bits = info.field(5) + 1;
      announced = info.unsigned(36);
      intake.checkLayout(channels, rateHz);
      FlacFrames stream = new FlacFrames(file, start, channels, bits);
      // After the announced length only another frame counts: taggers append their own data.
      while (stream.atFrame() || (frames < announced && !stream.atEnd())) {
        double[][] block = stream.next();
        intake.checkLength((long) frames + block[0].length, channels, rateHz);
        frames += block[0].length;
        blocks.add(block);
      }
      if (announced == 0 && !stream.atEnd()) {
        intake.warn("what follows frame " + frames + " is not FLAC audio and was left out");
      }
    } catch (EOFException e) {
      if (frames >= announced) {
        intake.warn("the file is cut short (truncated) after " + frames + " frames");
      }
    } catch (DataFormatException e) {
      throw intake.refusal("is damaged after frame " + frames + ": " + e.getMessage());
    }
    if (frames == 0 && announced > 0) {
      throw intake.refusal("is cut short: it holds no whole block of audio");
    }
    if (frames < announced) {
      intake.warnCutShort(frames, announced);
    }
    return intake.finish(join(blocks, channels, frames), rateHz);
  }

  // Each metadata block starts with a last-block flag, seven bits of type and 24 of length.
  private static int firstFrame(ByteBuffer file, Intake intake) throws BadInputException {
    long at = MARKER_BYTES;
    while (at + BLOCK_HEADER_BYTES <= file.limit()) {
      int header = file.getInt((int) at);
      if (at == MARKER_BYTES && (header & Integer.MAX_VALUE) != STREAM_INFO_BYTES) {
        throw intake.refusal("its header is damaged: it does not start with STREAMINFO");
      }
      at += BLOCK_HEADER_BYTES + (header & 0xFFFFFF);
      if (header < 0 && at <= file.limit()) {
        return (int) at;
      }
    }
    throw intake.refusal("is cut short or damaged: it ends inside its header");
  }

  private static double[][] join(List<double[][]> blocks, int channels, int frames) {
    double[][] samples = new double[channels][frames];
    int at = 0;
    for (double[][] block : blocks) {
      for (int channel = 0; channel < channels; channel++) {
        System.arraycopy(block[channel], 0, samples[channel], at, block[channel].length);
      }
      at += block[0].length;
    }
    return samples;
  }
}
