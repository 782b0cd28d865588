package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.string.modal.HopSum;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One block of every part that sounds, in the order in which they are summed. */
final class MixBlock {
  /** The frames at which the room starts to be cut off. */
  final BitSet roomCuts = new BitSet(Performer.BLOCK_FRAMES);

  private final List<PartBlock> parts = new ArrayList<>();
  private final @Nullable Reel reel;
  private int count;

  /** One that is on a reel must outlast the block, and so keeps copies. */
  MixBlock(@Nullable Reel reel) {
    this.reel = reel;
  }

  /** A hop that stays as it is for as long as this block does. */
  HopSum keep(HopSum hop) {
    return reel == null ? hop : reel.copy(hop);
  }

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
