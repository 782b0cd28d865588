package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.play.Performer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One block of every part that sounds, in the order in which they are summed. */
final class MixBlock {
  /** The frames at which the room starts to be cut off. */
  final BitSet roomCuts = new BitSet(Performer.BLOCK_FRAMES);

  private final List<PartBlock> parts = new ArrayList<>();
  private int count;

  /** Makes room for so many parts, so that {@link #add} allocates nothing. */
  void reserve(int mostParts) {
    while (parts.size() < mostParts) {
      parts.add(new PartBlock());
    }
  }

  void clear() {
    count = 0;
    roomCuts.clear();
  }

  /** The next part's block, which still holds what was last put in it. */
  PartBlock add() {
    if (count == parts.size()) {
      reserve(count + 1);
    }
    return parts.get(count++);
  }

  int count() {
    return count;
  }

  PartBlock get(int index) {
    return parts.get(index);
  }
}
