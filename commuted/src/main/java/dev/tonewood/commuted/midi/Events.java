package dev.tonewood.commuted.midi;

import java.util.Iterator;
import java.util.PriorityQueue;

/**
 * A cursor over a file's channel and SysEx messages in order of time. It merges the tracks as it
 * goes, so its memory does not grow with the number of events. A tempo counts in any track.
 */
public final class Events {
  private static final double DEFAULT_SECONDS_A_QUARTER = 0.5;

  private final byte[] bytes;
  private final Division division;
  private final Damage damage;
  private final Iterator<Chunks.Span> waiting;
  private final boolean sequential;
  private final PriorityQueue<TrackReader> others = new PriorityQueue<>();
  private TrackReader track;
  private boolean started;
  private long tempoTick;
  private double tempoSeconds;
  private double secondsPerTick;

  Events(byte[] bytes, Chunks chunks, Division division, Damage damage) {
    this.bytes = bytes;
    this.division = division;
    this.damage = damage;
    waiting = chunks.tracks().iterator();
    sequential = chunks.format() == 2;
    do {
      others.add(new TrackReader(bytes, waiting.next(), 0, damage));
    } while (!sequential && waiting.hasNext());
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
    return (track.status & 0xF0) == 0x90 && track.data2 > 0;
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
    } else if (sequential && waiting.hasNext()) {
      // The tracks of format 2 are separate pieces, each with a tempo of its own.
      setTempo(DEFAULT_SECONDS_A_QUARTER);
      track = new TrackReader(bytes, waiting.next(), track.tick, damage);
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
