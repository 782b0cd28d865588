package dev.tonewood.commuted.output.encode;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.FileType;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.io.Ffmpeg;
import java.io.IOException;
import java.io.OutputStream;

/** A kind of file, and the form of the mono or stereo samples that go into it. */
public record Encoding(FileType type, SampleFormat format, int sampleRateHz, int channels) {

  /** Refuses what cannot be written, so that no work is done first. */
  public static void check(FileType type, SampleFormat format, String name)
      throws BadInputException {
    if (type == FileType.FLAC && format == SampleFormat.F32) {
      throw new BadInputException(name, "FLAC holds no floats; choose s16 or s24, or write WAV");
    }
    if (type != FileType.WAV && type != FileType.FLAC) {
      Ffmpeg.find(name, FfmpegEncoder.purpose(type));
    }
  }

  /**
   * Starts a file.
   *
   * @param out a stream, or a member of a {@link dev.tonewood.dsp.io.FileGroup}
   * @param name what a failure calls it
   * @param mostFrames an upper bound on the length
   */
  public Encoder open(OutputStream out, String name, long mostFrames) throws IOException {
    check(type, format, name);
    if (type == FileType.WAV) {
      return new WavEncoder(WavWriter.open(out, sampleRateHz, format, channels, mostFrames));
    }
    return type == FileType.FLAC ? new FlacEncoder(this, out) : new FfmpegEncoder(this, out, name);
  }

  int bits() {
    return Byte.SIZE * format.bytes();
  }

  private record WavEncoder(WavWriter wav) implements Encoder {
    @Override
    public void write(byte[] samples, int offset, int length) throws IOException {
      wav.write(samples, offset, length);
    }

    @Override
    public void finish() throws IOException {
      wav.finish();
    }
  }
}
