package dev.tonewood.commuted.output;

import dev.tonewood.dsp.audio.SampleFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * Turns stereo floats into interleaved samples. Integer samples are limited and dithered, though
 * digital silence stays silent; floats are only scaled. The limiter's look-ahead holds frames back
 * until {@link #flush}, and shifts nothing in time. The bytes do not depend on the block size.
 */
public final class OutputStage {
  /** The engine's output is always stereo. */
  public static final int CHANNELS = 2;

  private static final double LOOK_AHEAD_SECONDS = 0.004;

  private final SampleFormat format;
  private final int channels;
  private final double gain;
  private final Limiter limiter;
  private final Dither dither;
  private StereoChunk held;
  private StereoChunk filling;
  private double heldPeak;
  private double heldStartGain = 1;
  private double peak;
  private ByteBuffer target = ByteBuffer.allocate(0);
  private IntBuffer targetWords = target.asIntBuffer();

  /** Outputs with different {@code ditherSeed}s have independent dither, and so can be mixed. */
  public OutputStage(SampleFormat format, double sampleRateHz, double gain, int ditherSeed) {
    this(format, sampleRateHz, CHANNELS, gain, ditherSeed);
  }

  /** With one channel, the samples are the mean of left and right. */
  public OutputStage(
      SampleFormat format, double sampleRateHz, int channels, double gain, int ditherSeed) {
    this(format, sampleRateHz, channels, gain, ditherSeed, chunkFrames(sampleRateHz));
  }

  /** A stereo stage with a look-ahead of its own. A short one limits more abruptly. */
  public static OutputStage lookingAhead(int frames, SampleFormat format, double sampleRateHz) {
    return new OutputStage(format, sampleRateHz, CHANNELS, 1, 0, frames);
  }

  private OutputStage(
      SampleFormat format,
      double sampleRateHz,
      int channels,
      double gain,
      int ditherSeed,
      int chunkFrames) {
    this.format = format;
    this.channels = channels;
    this.gain = gain;
    limiter = new Limiter(chunkFrames / sampleRateHz);
    held = new StereoChunk(chunkFrames);
    filling = new StereoChunk(chunkFrames);
    dither = new Dither(ditherSeed);
  }

  static int chunkFrames(double sampleRateHz) {
    return (int) Math.min(Dither.LONGEST_RUN, Math.ceil(LOOK_AHEAD_SECONDS * sampleRateHz));
  }

  /** The look-ahead. Blocks of this size come out after the least delay. */
  public int chunkFrames() {
    return held.left.length;
  }

  /** The channels that it gives. */
  public int channels() {
    return channels;
  }

  /** An array that holds whatever one call with so many frames, or a flush, may give. */
  public byte[] newBuffer(int frames) {
    return new byte[(frames + 2 * chunkFrames()) * channels * format.bytes()];
  }

  /** Takes a block, and returns how many bytes it has put at the start of {@code out}. */
  public int encode(float[] left, float[] right, int frames, byte[] out) {
    int length = 0;
    for (int done = 0; done < frames; ) {
      done += filling.fill(left, right, done, frames - done);
      if (filling.isFull()) {
        length += shift(out, length);
      }
    }
    return length;
  }

  /** Gives out the frames held back, and returns the number of bytes. */
  public int flush(byte[] out) {
    int length = shift(out, 0);
    return length + shift(out, length);
  }

  /** The largest magnitude so far, after the gain and before the limiter; NaN if any sample was. */
  public double peak() {
    return peak;
  }

  /** The limiter's lowest gain so far, which is 1 if it has been idle. */
  public double leastLimiterGain() {
    return limiter.leastGain();
  }

  private int shift(byte[] out, int offset) {
    if (channels == 1) {
      filling.mixDown();
    }
    double nextPeak = gain * filling.peak();
    peak = Math.max(peak, nextPeak);
    if (!Double.isFinite(nextPeak)) {
      nextPeak = 0;
    }
    double endGain = format == SampleFormat.F32 ? 1 : limiter.gainBetween(heldPeak, nextPeak);
    int length = held.frames * channels * format.bytes();
    if (heldPeak == 0) {
      Arrays.fill(out, offset, offset + length, (byte) 0);
    } else {
      putHeld(gain * heldStartGain, gain * endGain, out, offset);
    }
    StereoChunk spent = held;
    held = filling;
    heldPeak = nextPeak;
    heldStartGain = endGain;
    filling = spent;
    filling.frames = 0;
    return length;
  }

  private void putHeld(double fromGain, double toGain, byte[] out, int offset) {
    if (target.array() != out) {
      target = ByteBuffer.wrap(out).order(ByteOrder.LITTLE_ENDIAN);
      targetWords = target.asIntBuffer();
    }
    if (fromGain != 1 || toGain != 1) {
      held.scale(fromGain, toGain);
    }
    if (channels == 1) {
      held.putLeft(format, out, offset, dither);
    } else if (format == SampleFormat.S16) {
      held.put16(targetWords, offset, dither);
    } else if (format == SampleFormat.S24) {
      held.put24(target, offset, dither);
    } else {
      held.putFloats(target, offset);
    }
  }
}
