package dev.tonewood.commuted.render;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.EngineBuilder;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Plays a piece from any point, as the caller asks for frames. From the start it gives a {@link
 * Renderer}'s samples before their gain, limiter and ending. One thread at a time may use it, and
 * it may allocate.
 */
public final class Playhead {
  private final Engine engine;
  private final Feed feed;
  private final long firstFrame;

  /**
   * Starts with the programs, controllers and tuning that the piece has by then. Notes that began
   * earlier are not heard.
   */
  public Playhead(EngineBuilder settings, MidiFile midi, double fromSeconds) {
    if (!(fromSeconds >= 0 && Double.isFinite(fromSeconds))) {
      throw new IllegalArgumentException("not a time in a piece: " + fromSeconds);
    }
    engine = settings.copy().offline(true).build();
    firstFrame = Math.round(fromSeconds * engine.sampleRateHz());
    feed =
        new Feed(
            midi.smf(),
            new Routing(midi.smf(), Map.of()),
            Excerpt.from(firstFrame),
            engine.timeline(),
            null);
  }

  /** The notes that a piece would play, in order, without rendering it. None has a string yet. */
  public static List<PlayedNote> notes(EngineBuilder settings, MidiFile midi) {
    Engine engine = settings.copy().offline(true).build();
    DryRun run = DryRun.of(midi.smf(), new Routing(midi.smf(), Map.of()), engine.timeline());
    return PlayedNote.of(
        run.notes(), engine.sampleRateHz(), Math.round(midi.seconds() * engine.sampleRateHz()));
  }

  /** Overwrites the start of both arrays with the next frames. */
  public void render(float[] left, float[] right, int frames) {
    Objects.checkFromIndexSize(0, frames, Math.min(left.length, right.length));
    feed.render(left, right, frames);
  }

  /** The time in the piece of the next frame. */
  public double seconds() {
    return (firstFrame + engine.framesRendered()) / engine.sampleRateHz();
  }

  /** For turning knobs and playing along. Only this playhead may render it. */
  public Engine engine() {
    return engine;
  }
}
