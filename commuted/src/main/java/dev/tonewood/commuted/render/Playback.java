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
  private final int channelCount;
  private final List<LoggedNote> notes = new ArrayList<>();
  private boolean released;
  private List<String> unreleasedByFile = List.of();
  private long playedFrames;
  private long frames;

  Playback(Engine engine, Piece piece, Excerpt excerpt, Ending ending, boolean listNotes) {
    this.engine = engine;
    this.ending = ending;
    channelCount = piece.channelCount();
    if (listNotes) {
      engine.timeline().receiver().logTo(notes);
    }
    feed = piece.feed(engine, excerpt);
  }

  /** Fills the block, and returns false instead once the piece is over. */
  boolean next(StereoBlock block) {
    if (!canPlay()) {
      return false;
    }
    play(block);
    radiate(block);
    return true;
  }

  /** Whether another block is sure to be needed. One that has yet to radiate may call for more. */
  boolean canPlay() {
    return ending.reaches(playedFrames);
  }

  /** The first half of {@link #next}: the messages and the strings. */
  void play(StereoBlock block) {
    if (!released && playedFrames >= ending.releaseFrame()) {
      unreleasedByFile = unreleased();
      released = true;
      engine.releaseAll();
    }
    if (block.reel != null) {
      engine.timeline().mixer().recordOn(block.reel);
    }
    feed.render(block.left, block.right, StereoBlock.CAPACITY);
    block.latestNoteFrame = feed.latestNoteFrame();
    playedFrames += StereoBlock.CAPACITY;
  }

  /** The second half: the bodies, the room and the ending. Blocks must come in order. */
  void radiate(StereoBlock block) {
    if (block.reel != null) {
      block.reel.finish(block.left, block.right);
    }
    block.frames = StereoBlock.CAPACITY;
    if (block.latestNoteFrame >= 0) {
      ending.soundAt(block.latestNoteFrame);
    }
    ending.trim(block, frames);
    frames += block.frames;
  }

  Engine engine() {
    return engine;
  }

  /** Of the channels that have notes. */
  int channelCount() {
    return channelCount;
  }

  Ending ending() {
    return ending;
  }

  /** The frames given out so far. */
  long frames() {
    return frames;
  }

  double fractionDone() {
    return Math.min(1, playedFrames / (ending.endOfTrack() + 1.0));
  }

  /** Once the piece is over, a phrase for the keys that the file left down, or none. */
  List<String> unreleased() {
    return released ? unreleasedByFile : engine.timeline().receiver().unreleased();
  }

  /** Empty unless it was asked to list them. */
  List<PlayedNote> notes() {
    return PlayedNote.of(notes, engine.sampleRateHz(), frames);
  }
}
