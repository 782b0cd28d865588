package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.Articulation;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Voicing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns note-ons and note-offs into strokes, slurs and releases. */
final class Hands {
  private final int transposeSemitones;
  private final Orchestra orchestra;
  private final KeyFinder keys;
  private final NoteSink sink;
  private final Tally tally;

  /** The channels that have had a note-on or a note-off at this frame. */
  private final List<Channel> touched = new ArrayList<>(EngineSettings.CHANNELS);

  private long touchedAt;
  private boolean retuned;

  Hands(EngineSettings settings, Orchestra orchestra, NoteSink sink, Tally tally) {
    transposeSemitones = settings.transposeSemitones();
    keys = new KeyFinder(settings.mix());
    this.orchestra = orchestra;
    this.sink = sink;
    this.tally = tally;
  }

  /** The id of a key as it came in a message, or NONE if transposition takes it out of range. */
  int idOf(int written) {
    int key = written + transposeSemitones;
    return written != NoteOn.NONE && key >= 0 && key < Voicing.KEYS ? key : NoteOn.NONE;
  }

  /**
   * Starts a note.
   *
   * @param string from 1 for the highest, or 0 for the performer's choice
   */
  void press(Channel channel, int id, int velocity, int string, int track, long frame) {
    int slideFrom = idOf(channel.legato.cancelSlide());
    InstrumentDesign instrument = channel.muted ? null : orchestra.forNote(channel, tally);
    if (instrument == null) {
      return;
    }
    NoteOn note =
        id == NoteOn.NONE ? null : prepare(channel, instrument, id, velocity, string, frame);
    if (note == null) {
      tally.skippedOutOfRange();
      return;
    }
    boolean fretted = Orchestra.isFretted(instrument);
    boolean slides = slideFrom != NoteOn.NONE && slideFrom != id;
    int source = slides ? slideFrom : channel.legato.source(note, channel.notes, fretted, frame);
    if (slides
        && fretted
        && !channel.keyboard.hasFinger(source)
        && !channel.legato.abuts(source, frame)) {
      // Nothing rings there, so the string is struck where the slide begins.
      NoteOn start = prepare(channel, instrument, source, velocity, string, frame);
      if (start != null) {
        sink.strike(channel, instrument, start);
      }
    }
    note.slideSeconds = channel.legato.slideSeconds(slides);
    boolean staysDown = !slides && source != NoteOn.NONE && channel.keyboard.hasFinger(source);
    start(channel, instrument, note, source, staysDown, frame);
    tally.played(channel, id, track, instrument, frame);
    log(channel, instrument, note, track, frame);
  }

  void release(Channel channel, int id, int velocity, boolean everyFinger, long frame) {
    if (id == NoteOn.NONE) {
      return;
    }
    boolean wasDown = channel.keyboard.hasFinger(id);
    channel.keyboard.release(id, velocity, everyFinger, frame);
    boolean ended = wasDown && !channel.keyboard.hasFinger(id);
    channel.legato.released(id, ended, frame);
    if (ended && channel.notes.instrument != null && !channel.muted) {
      sink.moveAction(channel, channel.notes.instrument);
    }
    if (ended && channel.zoneMaster != null) {
      channel.notes.keepBend(id, channel.pitch);
    }
    touch(channel, frame);
  }

  /** Is told of a message that may have changed a pitch. */
  void retuned() {
    retuned = true;
  }

  /**
   * Finishes a frame's messages, for the sake of what must not depend on their order. A bend that
   * follows its note counts as set before it, and two keys that come up together make no pull-off.
   */
  void settle() {
    for (int i = 0; i < touched.size(); i++) {
      Channel channel = touched.get(i);
      for (int id = 0; retuned && id < NoteOn.IDS; id++) {
        if (channel.keyboard.pressedAt(id) == touchedAt) {
          replace(channel, channel.notes.get(id));
        }
      }
      for (int index = channel.legato.exposed();
          index != NoteOn.NONE;
          index = channel.legato.exposed()) {
        pullOff(channel, channel.legato.covered(index), channel.legato.coveredBy(index));
      }
    }
    touched.clear();
    retuned = false;
  }

  private void replace(Channel channel, NoteOn note) {
    if (keys.place(channel, note) && channel.notes.log != null) {
      channel.notes.log.retuned(note.id, keys.pitch(channel, note.id));
    }
  }

  private void pullOff(Channel channel, int id, int source) {
    channel.legato.uncover(id);
    InstrumentDesign instrument = channel.muted ? null : orchestra.asked(channel);
    NoteOn from = channel.notes.get(source);
    NoteOn note =
        instrument == null ? null : prepare(channel, instrument, id, from.velocity, 0, touchedAt);
    if (instrument != null && note != null) {
      note.slideSeconds = channel.legato.slideSeconds(false);
      start(channel, instrument, note, source, false, touchedAt);
      log(
          channel,
          instrument,
          note,
          channel.notes.log == null ? 0 : channel.notes.log.track(id),
          touchedAt);
    }
  }

  /** Fills in an id's note, or returns null if its pitch cannot be played. */
  private @Nullable NoteOn prepare(
      Channel channel, InstrumentDesign instrument, int id, int velocity, int string, long frame) {
    NoteOn note = channel.notes.get(id);
    channel.notes.followBend(id);
    if (!keys.place(channel, note)) {
      return null;
    }
    // Two strokes of one key at one frame are one, the harder.
    boolean twice = channel.keyboard.pressedAt(id) == frame;
    note.velocity = twice ? Math.max(velocity, note.velocity) : velocity;
    int strings = instrument.strings().fretted().size();
    note.string = string > 0 && string <= strings ? strings - string : NoteOn.NONE;
    note.articulation = channel.articulation();
    if (strings == 0 && note.articulation == Articulation.FRET_NOISE) {
      note.articulation = Articulation.OPEN;
    }
    note.slurredFrom = NoteOn.NONE;
    note.slideSeconds = 0;
    return note;
  }

  private void start(
      Channel channel,
      InstrumentDesign instrument,
      NoteOn note,
      int source,
      boolean sourceStaysDown,
      long frame) {
    int stopped = channel.legato.sounding();
    if (stopped != NoteOn.NONE && stopped != note.id) {
      channel.keyboard.stop(stopped);
    }
    if (source != NoteOn.NONE) {
      channel.keyboard.stop(source);
    }
    note.slurredFrom = Orchestra.isFretted(instrument) ? source : NoteOn.NONE;
    channel.keyboard.press(note.id, frame);
    channel.legato.started(note.id, source, sourceStaysDown);
    channel.notes.instrument = instrument;
    sink.strike(channel, instrument, note);
    touch(channel, frame);
  }

  private void log(
      Channel channel, InstrumentDesign instrument, NoteOn note, int track, long frame) {
    if (channel.notes.log != null) {
      channel.notes.log.started(note, keys.pitch(channel, note.id), instrument, track, frame);
    }
  }

  private void touch(Channel channel, long frame) {
    touchedAt = frame;
    if (!touched.contains(channel)) {
      touched.add(channel);
    }
  }
}
