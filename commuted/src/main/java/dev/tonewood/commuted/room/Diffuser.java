package dev.tonewood.commuted.room;

import java.util.Arrays;

/** Darkens the room's input and smears each click into many, by two of Schroeder's allpasses. */
final class Diffuser {
  private static final double CUTOFF_HZ = 6000;
  private static final double SHORT_SECONDS = 0.00173;
  private static final double LONG_SECONDS = 0.00461;
  private static final float FEEDBACK = 0.6f;

  /** An offset of -400 dB, which keeps every state in the room out of the denormals. */
  private static final float BIAS = 1e-20f;

  private final float pole;
  private final int shortFrames;
  private final int longFrames;
  // Each holds its delay's worth of the past, and then the present chunk.
  private final float[] shortLine;
  private final float[] longLine;
  private float smoothed;

  Diffuser(double sampleRateHz, int chunkFrames) {
    pole = (float) Math.exp(-2 * Math.PI * CUTOFF_HZ / sampleRateHz);
    shortFrames = (int) Math.round(SHORT_SECONDS * sampleRateHz);
    longFrames = (int) Math.round(LONG_SECONDS * sampleRateHz);
    shortLine = new float[shortFrames + chunkFrames];
    longLine = new float[longFrames + chunkFrames];
  }

  /** Filters a chunk in place. */
  void process(float[] chunk) {
    float inputGain = 1 - pole;
    float low = smoothed;
    for (int n = 0; n < chunk.length; n++) {
      low = inputGain * chunk[n] + BIAS + pole * low;
      float first = low + FEEDBACK * shortLine[n];
      float second = shortLine[n] - FEEDBACK * first + FEEDBACK * longLine[n];
      chunk[n] = longLine[n] - FEEDBACK * second;
      shortLine[n + shortFrames] = first;
      longLine[n + longFrames] = second;
    }
    smoothed = low;
    System.arraycopy(shortLine, chunk.length, shortLine, 0, shortFrames);
    System.arraycopy(longLine, chunk.length, longLine, 0, longFrames);
  }

  void clear() {
    smoothed = 0;
    Arrays.fill(shortLine, 0);
    Arrays.fill(longLine, 0);
  }
}
