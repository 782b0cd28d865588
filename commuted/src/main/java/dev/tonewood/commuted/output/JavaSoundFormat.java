package dev.tonewood.commuted.output;

import dev.tonewood.dsp.audio.SampleFormat;
import javax.sound.sampled.AudioFormat;

/** The output stage's bytes, as Java Sound describes them. */
public final class JavaSoundFormat {
  private JavaSoundFormat() {}

  /** Little-endian stereo. */
  public static AudioFormat of(SampleFormat format, double sampleRateHz) {
    return of(format, sampleRateHz, OutputStage.CHANNELS);
  }

  /** Little-endian, in one channel or two. */
  public static AudioFormat of(SampleFormat format, double sampleRateHz, int channels) {
    return new AudioFormat(
        format == SampleFormat.F32
            ? AudioFormat.Encoding.PCM_FLOAT
            : AudioFormat.Encoding.PCM_SIGNED,
        (float) sampleRateHz,
        Byte.SIZE * format.bytes(),
        channels,
        channels * format.bytes(),
        (float) sampleRateHz,
        false);
  }
}
