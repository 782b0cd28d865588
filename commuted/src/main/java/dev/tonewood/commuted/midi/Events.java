package dev.tonewood.commuted.midi;

import java.util.PriorityQueue;

/**
 * A cursor over a file's channel and SysEx messages in order of time. It merges the tracks as it
 * goes, so its memory does not grow with the number of events. A tempo counts in any track.
 */
public final class Events {
  private static final double DEFAULT_SECONDS_A_QUARTER = 0.5;

  private final TrackList tracks;
  private final Division division;
  private final Damage damage;
  private final PriorityQueue<TrackReader> others = new PriorityQueue<>();
  private TrackReader track;
  private int opened;
  private boolean started;
  private long tempoTick;
  private double tempoSeconds;
  private double secondsPerTick;

  Events(TrackList tracks, Division division, Damage damage) {
    this.tracks = tracks;
    this.division = division;
    this.damage = damage;
    do {
      others.add(tracks.open(opened++, 0, damage));
    } while (!tracks.areSequential() && opened < tracks.heads().size());
    track = others.remove();
    secondsPerTick = division.secondsPerTick(DEFAULT_SECONDS_A_QUARTER);
  }

  /** Moves to the next message. After the last, {@link #seconds} gives the End of Track. */
  public boolean next() {
    if (started && !step()) {
      return false;
    }
    started = true;
    while (track.status > TrackReader.SYSEX) {
      if (track.status == TrackReader.TEMPO) {
        setTempo(track.data1 * 1e-6);
      }
      if (!step()) {
        return false;
      }
    }
    return true;
  }

  /** The message's time from the start of the file. */
  public double seconds() {
    return tempoSeconds + (track.tick - tempoTick) * secondsPerTick;
  }

  /** The status byte, with its channel. */
  public int status() {
    return track.status;
  }

  /** A channel message's first data byte. */
  public int data1() {
    return track.data1;
  }

  /** A channel message's second data byte, or 0 if it has none. */
  public int data2() {
    return track.data2;
  }

  /** Whether the message starts a note, which a note-on of velocity 0 does not. */
  public boolean startsNote() {
    return track.startsNote();
  }

  /** Whether the message is a note-off, or a note-on of velocity 0. */
  public boolean endsNote() {
    return (track.status & 0xE0) == 0x80 && !startsNote();
  }

  /** The track that the message is in, from 0. */
  public int track() {
    return track.index;
  }

  /** The port that the message goes to, from 0 to 127. */
  public int port() {
    return track.port;
  }

  /** A channel message's channel, from 0, with sixteen for each port before its own. */
  public int channel() {
    return (track.port << 4) | (track.status & 0x0F);
  }

  /** Whether the message is System Exclusive. */
  public boolean isSysex() {
    return track.status == TrackReader.SYSEX;
  }

  /** A whole SysEx message, from 0xF0 to 0xF7, in an array that the caller may keep. */
  public byte[] sysex() {
    return track.sysex;
  }

  private boolean step() {
    if (track.status != TrackReader.END_OF_TRACK) {
      track.advance();
      TrackReader rival = others.peek();
      if (rival != null && rival.compareTo(track) < 0) {
        others.add(track);
        track = others.remove();
      }
    } else if (!others.isEmpty()) {
      track = others.remove();
    } else if (opened < tracks.heads().size()) {
      // The tracks of format 2 are separate pieces, each with a tempo of its own.
      setTempo(DEFAULT_SECONDS_A_QUARTER);
      track = tracks.open(opened++, track.tick, damage);
    } else {
      return false;
    }
    return true;
  }

  private void setTempo(double secondsPerQuarter) {
    tempoSeconds = seconds();
    tempoTick = track.tick;
    secondsPerTick = division.secondsPerTick(secondsPerQuarter);
  }
}
