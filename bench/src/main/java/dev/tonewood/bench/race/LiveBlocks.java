package dev.tonewood.bench.race;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.Instruments;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/**
 * Times every 64-frame block of a fresh live engine, from its first note, while all 88 keys are
 * struck under the pedal each second. It prints the 99.9th percentile and the longest, in ms.
 */
public final class LiveBlocks {
  private static final int FRAMES = 64;
  private static final int BLOCKS_A_SECOND = 48_000 / FRAMES;
  private static final int SECONDS = 10;

  private LiveBlocks() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    float[] left = new float[FRAMES];
    float[] right = new float[FRAMES];
    long[] nanos = new long[SECONDS * BLOCKS_A_SECOND];
    Engine engine = Engine.builder().instrument(Instruments.piano()).build();
    engine.controlChange(0, 64, 127);
    long opened = System.nanoTime();
    for (int block = 0; block < nanos.length; block++) {
      for (int key = 21; key <= 108 && block % BLOCKS_A_SECOND == 0; key++) {
        engine.noteOn(0, key, 100);
        engine.noteOff(0, key);
      }
      long start = System.nanoTime();
      engine.render(left, right, FRAMES);
      nanos[block] = System.nanoTime() - start;
      // At a sound card's pace, so that caches cool and compilers run as they would.
      long due = opened + (block + 1) * 1_000_000_000L / BLOCKS_A_SECOND;
      LockSupport.parkNanos(due - System.nanoTime());
    }
    Arrays.sort(nanos);
    System.out.println(
        nanos[nanos.length * 999 / 1000] / 1e6 + " " + nanos[nanos.length - 1] / 1e6);
  }
}
