package dev.tonewood.commuted.midi;

import dev.tonewood.dsp.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.sound.midi.Sequence;
import org.jspecify.annotations.Nullable;

/** A Standard MIDI File, kept as its bytes and read through once to measure and check it. */
public final class Smf {
  /** Far more than any score has. Past it, a track plays on its channel as it finds it. */
  private static final int MOST_USES = 1 << 16;

  private final TrackList tracks;
  private final Division division;
  private final double seconds;
  private final long notes;
  private final List<ChannelUse> uses;
  private final StuckNotes stuckNotes;
  private final List<String> warnings;

  /** Keeps the array, which nobody may change afterwards. */
  public Smf(byte[] bytes, String source) throws BadInputException {
    this(bytes, source, null);
  }

  private Smf(byte[] bytes, String source, @Nullable Division given) throws BadInputException {
    Damage damage = new Damage();
    Chunks chunks = new Chunks(bytes, source, damage);
    division = given != null ? given : Division.of(chunks.division(), source);
    tracks = new TrackList(bytes, chunks);
    Events events = new Events(tracks, division, damage);
    StuckNotes.Finder finder = new StuckNotes.Finder();
    Map<Integer, ChannelUse> found = new TreeMap<>();
    long count = 0;
    while (events.next()) {
      count += events.startsNote() ? 1 : 0;
      finder.take(events);
      noteUse(events, found);
    }
    notes = count;
    seconds = events.seconds();
    uses = List.copyOf(found.values());
    stuckNotes = finder.finish();
    warnings = damage.warnings();
  }

  /** A copy of a sequence, whose resolution may be finer than a file's header could state. */
  public static Smf of(Sequence sequence, String source) throws BadInputException {
    return new Smf(SequenceWriter.write(sequence, source), source, Division.of(sequence, source));
  }

  /** A new cursor, before the first message. */
  public Events events() {
    return new Events(tracks, division, new Damage());
  }

  /** The time of the last End of Track. */
  public double seconds() {
    return seconds;
  }

  /** The number of notes on all channels. */
  public long notes() {
    return notes;
  }

  /** In the order of the file. */
  public List<TrackHead> tracks() {
    return tracks.heads();
  }

  /** Each track's part in each channel that it sends to, in order of track. */
  public List<ChannelUse> uses() {
    return uses;
  }

  public StuckNotes stuckNotes() {
    return stuckNotes;
  }

  /** One line for each kind of damage. */
  public List<String> warnings() {
    return warnings;
  }

  private static void noteUse(Events message, Map<Integer, ChannelUse> found) {
    if (message.isSysex()) {
      return;
    }
    int key = ChannelUse.key(message.track(), message.channel());
    ChannelUse use = found.get(key);
    if (use == null && found.size() < MOST_USES) {
      use = new ChannelUse(message.track(), message.channel());
      found.put(key, use);
    }
    if (use != null) {
      use.take(message);
    }
  }
}
