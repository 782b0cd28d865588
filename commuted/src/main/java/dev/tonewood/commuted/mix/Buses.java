package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.dsp.signal.Blocks;

/** One block of the mix, and working space for the parts. */
final class Buses {
  final float[] left = new float[Performer.BLOCK_FRAMES];
  final float[] right = new float[Performer.BLOCK_FRAMES];
  final float[] room = new float[Performer.BLOCK_FRAMES];
  final float[] drive = new float[Performer.BLOCK_FRAMES];
  final float[] mid = new float[Performer.BLOCK_FRAMES];
  final float[] side = new float[Performer.BLOCK_FRAMES];

  void clear(int from, int to) {
    Blocks.clear(left, from, to);
    Blocks.clear(right, from, to);
    Blocks.clear(room, from, to);
  }
}
