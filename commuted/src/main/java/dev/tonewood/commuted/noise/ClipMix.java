package dev.tonewood.commuted.noise;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Ramp;
import dev.tonewood.dsp.signal.Blocks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The clips that one channel is playing or is about to, summed a block ahead. */
final class ClipMix {
  private static final int BLOCK = Performer.BLOCK_FRAMES;

  /** Past this many at once, a new clip would not be missed. */
  private static final int MOST_CLIPS = 24;

  private final @Nullable Clip[] clips = new Clip[MOST_CLIPS];

  /** The clip's frame at the start of the next block. It is negative while the clip waits. */
  private final int[] positions = new int[MOST_CLIPS];

  private final float[] gains = new float[MOST_CLIPS];
  private final float[] pans = new float[MOST_CLIPS];
  private final float[] mid = new float[BLOCK];
  private final float[] side = new float[BLOCK];
  private final float[] clipMid = new float[BLOCK];
  private final float[] clipSide = new float[BLOCK];
  private int count;
  private boolean heard;

  /**
   * Plays a clip, some frames after the start of the next block.
   *
   * @param pan the multiple of its mid that is added to its side
   */
  void start(Clip clip, int delayFrames, double gain, double pan) {
    for (int i = 0; i < MOST_CLIPS; i++) {
      if (clips[i] == null) {
        clips[i] = clip;
        positions[i] = -delayFrames;
        gains[i] = (float) gain;
        pans[i] = (float) pan;
        count++;
        return;
      }
    }
  }

  void beginBlock() {
    heard = false;
    for (int i = 0; i < MOST_CLIPS && count > 0; i++) {
      Clip clip = clips[i];
      if (clip != null) {
        if (positions[i] > -BLOCK) {
          add(clip, positions[i], gains[i], pans[i]);
        }
        positions[i] += BLOCK;
        if (positions[i] >= clip.frames()) {
          clips[i] = null;
          count--;
        }
      }
    }
  }

  private void add(Clip clip, int position, float gain, float pan) {
    if (!heard) {
      heard = true;
      Blocks.clear(mid, 0, BLOCK);
      Blocks.clear(side, 0, BLOCK);
    }
    int from = Math.max(0, -position);
    int to = Math.min(BLOCK, clip.frames() - position);
    // The mixing kernels read and write at one index.
    System.arraycopy(clip.mid(), position + from, clipMid, from, to - from);
    System.arraycopy(clip.side(), position + from, clipSide, from, to - from);
    Ramp.add(clipMid, gain, gain, mid, from, to);
    Ramp.addSum(clipSide, clipMid, pan, gain, gain, side, from, to);
  }

  void addTo(float[] midOut, float[] sideOut, int from, int to) {
    if (heard) {
      Ramp.add(mid, 1, 1, midOut, from, to);
      Ramp.add(side, 1, 1, sideOut, from, to);
    }
  }

  boolean isSounding() {
    return heard || count > 0;
  }

  void clear() {
    Arrays.fill(clips, null);
    count = 0;
    heard = false;
  }
}
