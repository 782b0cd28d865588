package dev.tonewood.commuted.render;

import dev.tonewood.commuted.engine.Controllers;
import dev.tonewood.commuted.engine.Message;
import dev.tonewood.commuted.engine.Receiver;
import dev.tonewood.commuted.engine.SysEx;
import dev.tonewood.commuted.engine.Timeline;
import dev.tonewood.commuted.midi.Events;
import dev.tonewood.commuted.midi.Smf;
import dev.tonewood.commuted.midi.StuckNotes;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a file's messages, as the engine takes them. Its frames count from the start of its
 * excerpt, and whatever comes before that, notes apart, comes at frame 0.
 */
final class Feed {
  // The engine's queue is drained this often, so that a flood of events takes no memory.
  private static final int MOST_QUEUED = 1024;

  private final Events events;
  private final StuckNotes.Follower stuck;
  private final Routing routing;
  private final Excerpt excerpt;
  private final Timeline timeline;
  private final @Nullable Receiver dryRun;
  private final double sampleRateHz;
  private boolean waiting;
  private long latestNoteFrame = -1;

  /** Feeds a new offline engine, or if a {@code dryRun} is given, that in its place. */
  Feed(Smf smf, Routing routing, Excerpt excerpt, Timeline timeline, @Nullable Receiver dryRun) {
    this.routing = routing;
    this.excerpt = excerpt;
    this.timeline = timeline;
    this.dryRun = dryRun;
    sampleRateHz = timeline.settings().mix().sampleRateHz();
    routing.setUp(dryRun != null ? dryRun : timeline.receiver());
    stuck = smf.stuckNotes().follower();
    events = smf.events();
    waiting = events.next();
  }

  /** Renders the next frames, with the messages that fall in them. */
  void render(float[] left, float[] right, int frames) {
    long start = timeline.framesRendered();
    int done = 0;
    for (int queued = 1; waiting && frame() < start + frames; queued++) {
      if (queued % MOST_QUEUED == 0) {
        int due = (int) (frame() - start);
        timeline.render(left, right, done, due - done);
        done = due;
      }
      sendNext();
    }
    timeline.render(left, right, done, frames - done);
  }

  /** Sends all that is left. */
  void finish() {
    while (waiting) {
      sendNext();
    }
  }

  /** The frame of the latest note-on so far, whether or not the excerpt's solo plays it; or -1. */
  long latestNoteFrame() {
    return latestNoteFrame;
  }

  private long pieceFrame() {
    return Math.round(events.seconds() * sampleRateHz);
  }

  private long frame() {
    return Math.max(0, pieceFrame() - excerpt.firstFrame());
  }

  private void sendNext() {
    boolean lastOff = stuck.isLastOff(events);
    if (events.isSysex()) {
      sendToAll(Message.SYSTEM_EXCLUSIVE, SysEx.dataOf(events.sysex()));
    } else if (lastOff) {
      sendToAll(
          Message.of(
              Message.LAST_NOTE_OFF | (events.status() & 0x0F), events.data1(), events.data2()),
          null);
    } else {
      route(Message.of(events.status(), events.data1(), events.data2()));
    }
    waiting = events.next();
  }

  private void route(long message) {
    Routing.Destination route = routing.route(events.track(), events.channel());
    boolean included = excerpt.includes(events.track(), events.channel());
    boolean early = pieceFrame() < excerpt.firstFrame();
    if (events.startsNote()) {
      boolean inTime = !early && pieceFrame() <= excerpt.lastNoteFrame();
      latestNoteFrame = inTime ? frame() : latestNoteFrame;
      if (inTime && included) {
        send(Message.withWhole(message, events.track()), null, route.port());
      }
    } else if (events.endsNote() && route.hasNotes()) {
      if (included) {
        send(message, null, route.port());
      }
    } else if (!(early && isControl(Controllers.SLIDE_FROM))) {
      boolean isProgram =
          (events.status() & 0xF0) == Message.PROGRAM_CHANGE
              || isControl(Controllers.BANK_MSB)
              || isControl(Controllers.BANK_LSB);
      for (Routing.EnginePort target : routing.portsFor(events.port())) {
        if (target.hears(route, isProgram)) {
          send(message, null, target);
        }
      }
    }
  }

  private boolean isControl(int controller) {
    return (events.status() & 0xF0) == Message.CONTROL_CHANGE && events.data1() == controller;
  }

  private void sendToAll(long message, byte @Nullable [] sysEx) {
    for (Routing.EnginePort target : routing.portsFor(events.port())) {
      send(message, sysEx, target);
    }
  }

  private void send(long message, byte @Nullable [] sysEx, Routing.EnginePort target) {
    long addressed = Message.onPort(message, target.number);
    if (dryRun != null) {
      dryRun.receive(addressed, sysEx, frame());
    } else {
      timeline.post((int) (frame() - timeline.framesRendered()), addressed, sysEx);
    }
  }
}
