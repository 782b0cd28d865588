package dev.tonewood.commuted.render;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.midi.Events;

/** One pass of a piece through an engine of its own, pulled a block at a time. */
final class Playback {
  static final int ALL_CHANNELS = -1;

  // The engine's queue is drained this often, so that a flood of events takes no memory.
  private static final int MOST_QUEUED = 1024;

  private final Engine engine;
  private final Events events;
  private final Ending ending;
  private final int soloChannel;
  private final double sampleRateHz;
  private boolean eventWaiting;
  private boolean released;
  private boolean finished;
  private long frames;

  /** A solo channel's notes alone are played, though every channel's controls are. */
  Playback(Engine engine, MidiFile midi, Ending ending, int soloChannel) {
    this.engine = engine;
    this.ending = ending;
    this.soloChannel = soloChannel;
    sampleRateHz = engine.sampleRateHz();
    events = midi.events();
    eventWaiting = events.next();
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
    play(block);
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

  private void play(Block block) {
    int done = 0;
    for (int queued = 1; eventWaiting; queued++) {
      long offset = Math.round(events.seconds() * sampleRateHz) - frames;
      if (offset >= Block.CAPACITY) {
        break;
      }
      if (queued % MOST_QUEUED == 0) {
        engine.render(block.left, block.right, done, (int) offset - done);
        done = (int) offset;
      }
      if (events.startsNote()) {
        ending.soundAt(frames + offset);
      }
      send((int) offset - done);
      eventWaiting = events.next();
    }
    engine.render(block.left, block.right, done, Block.CAPACITY - done);
    block.frames = Block.CAPACITY;
  }

  private void send(int frameOffset) {
    if (events.isSysex()) {
      engine.send(events.sysex(), frameOffset);
    } else if (soloChannel == ALL_CHANNELS
        || soloChannel == (events.status() & 0x0F)
        || !events.startsNote()) {
      engine.send(events.status(), events.data1(), events.data2(), frameOffset);
    }
  }
}
