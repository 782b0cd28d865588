package dev.tonewood.commuted.midi;

import dev.tonewood.dsp.BadInputException;
import java.util.List;

/** A Standard MIDI File, kept as its bytes and read through once to measure and check it. */
public final class Smf {
  private final byte[] bytes;
  private final Chunks chunks;
  private final Division division;
  private final double seconds;
  private final long notes;
  private final List<String> warnings;

  /** Keeps the array, which nobody may change afterwards. */
  public Smf(byte[] bytes, String source) throws BadInputException {
    Damage damage = new Damage();
    this.bytes = bytes;
    chunks = new Chunks(bytes, source, damage);
    division = Division.of(chunks.division(), source);
    Events events = new Events(bytes, chunks, division, damage);
    long count = 0;
    while (events.next()) {
      count += events.startsNote() ? 1 : 0;
    }
    notes = count;
    seconds = events.seconds();
    warnings = damage.warnings();
  }

  /** A new cursor, before the first message. */
  public Events events() {
    return new Events(bytes, chunks, division, new Damage());
  }

  /** The time of the last End of Track. */
  public double seconds() {
    return seconds;
  }

  /** The number of notes on all channels. */
  public long notes() {
    return notes;
  }

  /** One line for each kind of damage. */
  public List<String> warnings() {
    return warnings;
  }
}
