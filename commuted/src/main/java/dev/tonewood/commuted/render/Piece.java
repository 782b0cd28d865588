package dev.tonewood.commuted.render;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.engine.LoggedNote;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.dsp.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file as every pass of one render plays it: its routing, and the span that trimming leaves. */
final class Piece {
  private static final double LONG_SILENCE_SECONDS = 10;

  private final MidiFile midi;
  private final Routing routing;
  private Excerpt whole = Excerpt.from(0);
  private double seconds;
  private double leastSeconds;

  /** If it is trimmed, those of the whole file. */
  private @Nullable List<String> substitutions;

  Piece(MidiFile midi, Settings settings) throws BadInputException {
    this.midi = midi;
    routing = new Routing(midi.smf(), TrackMap.resolve(settings.byTrack(), midi));
    seconds = midi.seconds();
    leastSeconds = seconds;
    if (settings.trim()) {
      Engine engine = settings.engine().build();
      trim(DryRun.of(midi.smf(), routing, engine.timeline()), engine.sampleRateHz());
    }
  }

  Feed feed(Engine engine, Excerpt excerpt) {
    return new Feed(midi.smf(), routing, excerpt, engine.timeline(), null);
  }

  int channelCount() {
    return routing.channelCount();
  }

  /** The excerpt that the mix plays. */
  Excerpt whole() {
    return whole;
  }

  /** Until End of Track, or if it is trimmed, the end of its last note. */
  double seconds() {
    return seconds;
  }

  /** The audio goes on this long, however quiet it is. */
  double leastSeconds() {
    return leastSeconds;
  }

  /** Phrases for a person, about a mix that has been played to its end. */
  List<String> remarks(Playback mix) {
    if (substitutions != null) {
      return List.copyOf(substitutions);
    }
    Engine engine = mix.engine();
    List<String> phrases = new ArrayList<>(engine.substitutions());
    phrases.addAll(mix.unreleased());
    double before = engine.timeline().tally().firstFrame() / engine.sampleRateHz();
    double after = mix.ending().silentFrames() / engine.sampleRateHz();
    if (before >= LONG_SILENCE_SECONDS) {
      phrases.add(Math.round(before) + " s of silence at the start, which --trim drops");
    }
    if (after >= LONG_SILENCE_SECONDS) {
      phrases.add(Math.round(after) + " s of silence at the end, which --trim drops");
    }
    return List.copyOf(phrases);
  }

  private void trim(DryRun run, double rateHz) {
    long first = Long.MAX_VALUE;
    long lastStart = 0;
    long lastEnd = 0;
    for (LoggedNote note : run.notes()) {
      if (note.audibleFrame != LoggedNote.NOT_YET) {
        first = Math.min(first, note.startFrame);
        lastStart = Math.max(lastStart, note.audibleFrame);
        lastEnd = Math.max(lastEnd, note.endFrame);
      }
    }
    // On the block grid, the strings give the samples that they would have given untrimmed.
    first = Math.min(first, lastStart) / Performer.BLOCK_FRAMES * Performer.BLOCK_FRAMES;
    whole = new Excerpt(first, lastStart, null, 0);
    seconds = Math.min(seconds, lastEnd / rateHz) - first / rateHz;
    leastSeconds = (lastStart - first) / rateHz;
    substitutions = run.substitutions();
  }
}
