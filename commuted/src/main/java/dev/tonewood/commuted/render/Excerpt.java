package dev.tonewood.commuted.render;

import org.jspecify.annotations.Nullable;

/**
 * Which of a piece's notes one pass plays. It follows every controller, whatever it plays.
 *
 * @param firstFrame the frame of the piece that the pass starts at
 * @param lastNoteFrame no later note is started
 * @param solo whether it plays one channel or one track, or is null for all
 * @param index that channel or track, from 0
 */
record Excerpt(long firstFrame, long lastNoteFrame, @Nullable StemKind solo, int index) {
  static Excerpt from(long firstFrame) {
    return new Excerpt(firstFrame, Long.MAX_VALUE, null, 0);
  }

  Excerpt only(StemKind kind, int which) {
    return new Excerpt(firstFrame, lastNoteFrame, kind, which);
  }

  boolean includes(int track, int channel) {
    return solo == null || index == (solo == StemKind.TRACK ? track : channel);
  }
}
