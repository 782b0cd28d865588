package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.play.Performer;
import java.util.Arrays;

/** One block of the mix, and working space for the parts. */
final class Buses {
  final float[] left = new float[Performer.BLOCK_FRAMES];
  final float[] right = new float[Performer.BLOCK_FRAMES];
  final float[] room = new float[Performer.BLOCK_FRAMES];
  final float[] strings = new float[Performer.BLOCK_FRAMES];
  final float[] unused = new float[Performer.BLOCK_FRAMES];

  void clear(int from, int to) {
    Arrays.fill(left, from, to, 0);
    Arrays.fill(right, from, to, 0);
    Arrays.fill(room, from, to, 0);
  }
}
