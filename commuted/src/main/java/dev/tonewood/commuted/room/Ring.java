package dev.tonewood.commuted.room;

import dev.tonewood.dsp.signal.Blocks;
import java.util.Arrays;

/** A delay line that is read and written a chunk at a time. */
final class Ring {
  private final float[] samples;
  private int next;

  Ring(int longestDelayFrames) {
    samples = new float[longestDelayFrames];
  }

  /** Fills the chunk with what was written {@code delayFrames} ago: at least a chunk ago. */
  void read(int delayFrames, float[] chunk) {
    int start = next - delayFrames + (next < delayFrames ? samples.length : 0);
    int first = Math.min(chunk.length, samples.length - start);
    System.arraycopy(samples, start, chunk, 0, first);
    System.arraycopy(samples, 0, chunk, first, chunk.length - first);
  }

  void write(float[] chunk) {
    int first = Math.min(chunk.length, samples.length - next);
    System.arraycopy(chunk, 0, samples, next, first);
    System.arraycopy(chunk, first, samples, 0, chunk.length - first);
    next = (next + chunk.length) % samples.length;
  }

  boolean isUnder(float amplitude) {
    return Blocks.isUnder(amplitude, samples, 0, samples.length);
  }

  void clear() {
    Arrays.fill(samples, 0);
  }
}
