package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Ramp;
import java.util.Arrays;

/** One hop of the sum of a performer's strings, which is handed out block by block. */
final class Bridge {
  final float[] mid;
  final float[] side;

  private final float[] block = new float[Performer.BLOCK_FRAMES];
  private int blockStart;
  private boolean moving;

  Bridge(int hopFrames) {
    mid = new float[hopFrames];
    side = new float[hopFrames];
  }

  boolean isMoving() {
    return moving;
  }

  /** Comes to rest, and the next sound begins a hop. */
  void stop() {
    Arrays.fill(mid, 0);
    Arrays.fill(side, 0);
    blockStart = 0;
    moving = false;
  }

  /** Returns the hop's frame for a frame of this block, at which something will be added. */
  int startAt(int frame) {
    moving = true;
    return blockStart + frame;
  }

  /** Moves on by a block, and tells whether a new hop has to be made. */
  boolean nextBlock() {
    blockStart = (blockStart + block.length) % mid.length;
    return blockStart == 0;
  }

  void addTo(float[] midOut, float[] sideOut, int from, int to) {
    System.arraycopy(mid, blockStart + from, block, from, to - from);
    Ramp.add(block, 1, 1, midOut, from, to);
    System.arraycopy(side, blockStart + from, block, from, to - from);
    Ramp.add(block, 1, 1, sideOut, from, to);
  }
}
