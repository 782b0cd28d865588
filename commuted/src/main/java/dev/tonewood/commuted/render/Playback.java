package dev.tonewood.commuted.render;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.engine.LoggedNote;
import java.util.ArrayList;
import java.util.List;

/** One pass of a piece through an engine of its own, pulled a block at a time. */
final class Playback {
  private final Engine engine;
  private final Feed feed;
  private final Ending ending;
  private final List<LoggedNote> notes = new ArrayList<>();
  private boolean released;
  private boolean finished;
  private long frames;

  Playback(Engine engine, Piece piece, Excerpt excerpt, Ending ending, boolean listNotes) {
    this.engine = engine;
    this.ending = ending;
    if (listNotes) {
      engine.timeline().receiver().logTo(notes);
    }
    feed = piece.feed(engine, excerpt);
  }

  /** Fills the block, and returns false instead once the piece is over. */
  boolean next(Block block) {
    if (finished) {
      return false;
    }
    if (!released && frames >= ending.releaseFrame()) {
      released = true;
      engine.releaseAll();
    }
    feed.render(block.left, block.right, Block.CAPACITY);
    block.frames = Block.CAPACITY;
    if (feed.latestNoteFrame() >= 0) {
      ending.soundAt(feed.latestNoteFrame());
    }
    finished = !ending.trim(block, frames);
    frames += block.frames;
    return true;
  }

  Engine engine() {
    return engine;
  }

  Ending ending() {
    return ending;
  }

  /** The frames given out so far. */
  long frames() {
    return frames;
  }

  double fractionDone() {
    return finished ? 1 : Math.min(1, frames / (ending.endOfTrack() + 1.0));
  }

  /** Empty unless it was asked to list them. */
  List<PlayedNote> notes() {
    return PlayedNote.of(notes, engine.sampleRateHz(), frames);
  }
}
