package dev.tonewood.dsp.bank;

import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.modal.DelayLoop;
import dev.tonewood.dsp.signal.Blocks;
import java.util.List;
import java.util.Objects;

/**
 * A delay-loop expansion: a sum of {@link DelayLoop}s on one input, each in place of a row of
 * modes. A loop at rest costs nothing until it is driven.
 */
public final class DelayLoopBank {
  private final RunningLoop[] loops;
  private final double[] drives;
  private boolean drivenSinceRetire;

  /** A bank of these loops. */
  public DelayLoopBank(List<DelayLoop> designs) {
    this(designs.size(), designs.stream().mapToInt(DelayLoop::delayFrames).max().orElse(1));
    for (int slot = 0; slot < loops.length; slot++) {
      load(slot, designs.get(slot));
    }
  }

  /** A bank of empty slots, to be loaded while it runs. */
  public DelayLoopBank(int slots, int longestDelayFrames) {
    Require.notNegative("slots", slots);
    Require.positive("longestDelayFrames", longestDelayFrames);
    loops = new RunningLoop[slots];
    drives = new double[slots];
    for (int slot = 0; slot < slots; slot++) {
      loops[slot] = new RunningLoop(longestDelayFrames);
    }
  }

  /** Puts a loop in a slot, counted from 0: at rest, undamped and fully driven. */
  public void load(int slot, DelayLoop design) {
    loops[slot].load(design);
    drives[slot] = 1;
  }

  /**
   * Touches a loop while it sounds.
   *
   * @param gainPerTrip what a damper leaves of each trip, from 0 to 1
   * @param drive a factor on the loop's input
   */
  public void damp(int slot, double gainPerTrip, double drive) {
    if (Require.notNegative("gainPerTrip", gainPerTrip) > 1) {
      throw new IllegalArgumentException("gainPerTrip is over 1, so unstable: " + gainPerTrip);
    }
    drives[slot] = Require.finite("drive", drive);
    loops[slot].damp(gainPerTrip);
  }

  /** Adds the response to frames {@code from} up to {@code to} of the input into another array. */
  public void process(float[] in, float[] out, int from, int to) {
    addEchoes(in, out, from, to);
    double direct = 0;
    for (int slot = 0; slot < loops.length; slot++) {
      direct += drives[slot] * loops[slot].gain();
    }
    for (int n = from; n < to; n++) {
      out[n] += (float) (direct * in[n]);
    }
  }

  /** Adds only what has been round a loop, without the input's direct share. */
  public void addEchoes(float[] in, float[] out, int from, int to) {
    Objects.checkFromToIndex(from, to, in.length);
    if (in == out) {
      throw new IllegalArgumentException("out is the same array as in");
    }
    drivenSinceRetire |= !Blocks.isSilent(in, from, to);
    for (int slot = 0; slot < loops.length; slot++) {
      loops[slot].addEchoes(in, drives[slot], out, from, to);
    }
  }

  /** Whether a slot's loop still moves. */
  public boolean isRinging(int slot) {
    return loops[slot].isRinging();
  }

  /** Whether any loop still moves. */
  public boolean isRinging() {
    for (RunningLoop loop : loops) {
      if (loop.isRinging()) {
        return true;
      }
    }
    return false;
  }

  /** Stops each loop that has not been driven since the last call and is under this amplitude. */
  public void retire(float audibleAmplitude) {
    for (int slot = 0; slot < loops.length; slot++) {
      if (!drivenSinceRetire || drives[slot] == 0) {
        loops[slot].retire(audibleAmplitude);
      }
    }
    drivenSinceRetire = false;
  }

  /** Stops every loop at once. */
  public void reset() {
    for (RunningLoop loop : loops) {
      loop.clear();
    }
  }
}
