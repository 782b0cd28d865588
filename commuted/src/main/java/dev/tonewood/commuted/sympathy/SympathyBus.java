package dev.tonewood.commuted.sympathy;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.dsp.bank.DelayLoopBank;
import dev.tonewood.dsp.signal.Blocks;
import java.util.Arrays;

/**
 * Carries the bridge's motion down to the rate of the sympathetic loops, and their answer back up.
 * Going down, a triangular window is enough, since what it lets alias misses the loops' narrow
 * peaks. Coming up, a cubic B-spline keeps the images of a 1 kHz partial 68 dB under it.
 */
final class SympathyBus {
  private final int stride;
  private final float step;
  private final float[] slowInput = new float[Performer.BLOCK_FRAMES];

  /** The last four answers, then those of the present span. */
  private final float[] answers = new float[Performer.BLOCK_FRAMES + 4];

  private final float[] slowOutput = new float[Performer.BLOCK_FRAMES];
  private int phase;
  private float sum;
  private float sumOfSums;
  private float risingHalf;

  SympathyBus(int stride) {
    this.stride = stride;
    step = 1f / stride;
  }

  /** Plays a span of the signal to the loops, and adds their echoes to it. */
  void addAnswer(DelayLoopBank loops, float[] signal, int from, int to) {
    int count = decimate(signal, from, to);
    Blocks.clear(slowOutput, 0, count);
    loops.addEchoes(slowInput, slowOutput, 0, count);
    System.arraycopy(slowOutput, 0, answers, 4, count);
    interpolate(signal, from, to);
    System.arraycopy(answers, count, answers, 0, 4);
    phase = (phase + to - from) % stride;
  }

  // Summing twice weighs a stride's frames by a falling ramp. The rising ramp is the rest.
  private int decimate(float[] signal, int from, int to) {
    int count = 0;
    int place = phase;
    float once = sum;
    float twice = sumOfSums;
    for (int n = from; n < to; n++) {
      once += signal[n];
      twice += once;
      if (++place == stride) {
        slowInput[count++] = (risingHalf + twice) * step * step;
        risingHalf = once * stride - twice;
        place = 0;
        once = 0;
        twice = 0;
      }
    }
    sum = once;
    sumOfSums = twice;
    return count;
  }

  // One flat loop, since a loop as short as a stride costs more to enter than to run.
  private void interpolate(float[] signal, int from, int to) {
    int k = 0;
    int place = phase;
    float constant = 0, linear = 0, square = 0, cube = 0;
    for (int n = from; n < to; n++) {
      if (place == stride || n == from) {
        place = n == from ? place : 0;
        square = (answers[k] + answers[k + 2]) * 0.5f - answers[k + 1];
        constant = answers[k + 1] + square * (1f / 3);
        linear = (answers[k + 2] - answers[k]) * 0.5f;
        cube = (answers[k + 3] - answers[k] + 3 * (answers[k + 1] - answers[k + 2])) * (1f / 6);
        k++;
      }
      float t = place++ * step;
      signal[n] += constant + t * (linear + t * (square + t * cube));
    }
  }

  void clear() {
    phase = 0;
    sum = 0;
    sumOfSums = 0;
    risingHalf = 0;
    Arrays.fill(answers, 0, 4, 0);
  }
}
