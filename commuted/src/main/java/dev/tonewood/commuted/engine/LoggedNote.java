package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.Articulation;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.dsp.signal.Cents;

/** One note as it was played. The engine fills it in as the note goes on. */
public final class LoggedNote {
  /** In place of a frame that has not come. */
  public static final long NOT_YET = Long.MAX_VALUE;

  public final InstrumentDesign instrument;
  public final Articulation articulation;
  public final boolean slurred;
  public final int velocity;

  /** From 0, with sixteen for each port before its own. */
  public final int channel;

  public final int track;
  public final long startFrame;

  /** When its key came up. */
  public long releaseFrame = NOT_YET;

  /** When its damper fell, or another note took its string. */
  public long endFrame = NOT_YET;

  /** At its start, as a fractional equal-tempered key. */
  public double pitch;

  /** From the lowest. */
  public int string = NoteOn.NONE;

  public int fret = NoteOn.NONE;

  /** When its channel was first loud enough for it to be heard. */
  public long audibleFrame = NOT_YET;

  final int id;

  LoggedNote(NoteOn note, InstrumentDesign instrument, int channel, int track, long startFrame) {
    id = note.id;
    articulation = note.articulation;
    slurred = note.slurredFrom != NoteOn.NONE;
    velocity = note.velocity;
    this.instrument = instrument;
    this.channel = channel;
    this.track = track;
    this.startFrame = startFrame;
  }

  public double frequencyHz() {
    return Cents.keyHz(pitch);
  }
}
