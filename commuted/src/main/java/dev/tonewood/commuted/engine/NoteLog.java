package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.NoteOn;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one channel's notes into a list as they start, and completes them. It allocates. */
final class NoteLog {
  private final Channel channel;
  private final List<LoggedNote> all;
  private final List<LoggedNote> ringing = new ArrayList<>();
  private final @Nullable LoggedNote[] latest = new LoggedNote[NoteOn.IDS];

  NoteLog(Channel channel, List<LoggedNote> all) {
    this.channel = channel;
    this.all = all;
  }

  void started(NoteOn note, double pitch, InstrumentDesign instrument, int track, long frame) {
    LoggedNote earlier = latest[note.id];
    if (earlier != null) {
      end(earlier, frame);
    }
    if (earlier != null && earlier.startFrame == frame) {
      // Two strokes at one frame are one.
      all.remove(all.lastIndexOf(earlier));
    }
    LoggedNote logged = new LoggedNote(note, instrument, channel.address, track, frame);
    logged.pitch = pitch;
    latest[note.id] = logged;
    all.add(logged);
    ringing.add(logged);
    follow(frame);
  }

  void retuned(int id, double pitch) {
    LoggedNote note = latest[id];
    if (note != null) {
      note.pitch = pitch;
    }
  }

  /** The track of an id's latest note. */
  int track(int id) {
    LoggedNote note = latest[id];
    return note == null ? 0 : note.track;
  }

  /** A string has one note at a time, so this ends the one before. */
  void fingered(int id, int string, int fret) {
    LoggedNote note = latest[id];
    if (note == null || string == NoteOn.NONE) {
      return;
    }
    note.string = string;
    note.fret = fret;
    for (int i = ringing.size() - 1; i >= 0; i--) {
      LoggedNote other = ringing.get(i);
      if (other.string == string
          && other.startFrame < note.startFrame
          && other.instrument.equals(note.instrument)) {
        end(other, note.startFrame);
      }
    }
  }

  /** Looks at the keys and pedals after a message. */
  void follow(long frame) {
    for (int i = ringing.size() - 1; i >= 0; i--) {
      LoggedNote note = ringing.get(i);
      if (Tally.isAudible(channel)) {
        note.audibleFrame = Math.min(note.audibleFrame, frame);
      }
      if (!channel.keyboard.isFree(note.id, frame)) {
        end(note, frame);
      } else if (!channel.keyboard.hasFinger(note.id)) {
        note.releaseFrame = Math.min(note.releaseFrame, frame);
      }
    }
  }

  void endAll(long frame) {
    while (!ringing.isEmpty()) {
      end(ringing.get(0), frame);
    }
  }

  private void end(LoggedNote note, long frame) {
    note.releaseFrame = Math.min(note.releaseFrame, frame);
    note.endFrame = Math.min(note.endFrame, frame);
    ringing.remove(note);
  }
}
