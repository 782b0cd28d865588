package dev.tonewood.commuted.room;

import dev.tonewood.dsp.signal.Blocks;
import java.util.Arrays;

/** A delay line of whole chunks, which are handed to it and not copied. */
final class Ring {
  /** The newest first. */
  private final float[][] chunks;

  Ring(int longestDelayFrames, int chunkFrames) {
    chunks = new float[(longestDelayFrames + chunkFrames - 1) / chunkFrames][chunkFrames];
  }

  /** Fills the chunk with what was written {@code delayFrames} ago: at least a chunk ago. */
  void read(int delayFrames, float[] chunk) {
    int older = (delayFrames - 1) / chunk.length;
    int count = delayFrames - older * chunk.length;
    System.arraycopy(chunks[older], chunk.length - count, chunk, 0, count);
    if (count < chunk.length) {
      System.arraycopy(chunks[older - 1], 0, chunk, count, chunk.length - count);
    }
  }

  /** Keeps a chunk, and gives its oldest in return. */
  float[] exchange(float[] chunk) {
    float[] oldest = chunks[chunks.length - 1];
    for (int i = chunks.length - 1; i > 0; i--) {
      chunks[i] = chunks[i - 1];
    }
    chunks[0] = chunk;
    return oldest;
  }

  boolean isUnder(float amplitude) {
    for (float[] chunk : chunks) {
      if (!Blocks.isUnder(amplitude, chunk, 0, chunk.length)) {
        return false;
      }
    }
    return true;
  }

  void clear() {
    for (float[] chunk : chunks) {
      Arrays.fill(chunk, 0);
    }
  }
}
