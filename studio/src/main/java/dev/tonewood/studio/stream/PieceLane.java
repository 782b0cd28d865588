package dev.tonewood.studio.stream;

import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.render.MidiFile;
import dev.tonewood.commuted.render.Playhead;
import dev.tonewood.studio.sound.Sound;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A piece, played as {@code render} plays it, from any point and with any change of sound. */
public final class PieceLane implements AutoCloseable {
  /** The page's number for this lane. */
  public static final int NUMBER = 1;

  private static final int LOOK_AHEAD_FRAMES = 192;
  private static final int BLOCK_FRAMES = 5 * LOOK_AHEAD_FRAMES;

  /** Notes struck this long before a seek or a change are still heard after it. */
  private static final int RUN_UP_FRAMES = 4 * Sound.RATE_HZ;

  private static final double LONGEST_TAIL_SECONDS = 20;

  /** A piece, and the engine that is to play it. */
  public record Cue(MidiFile piece, EngineBuilder engine) {}

  private final Lane lane;
  private final NewestTask building;

  // All guarded by this.
  private @Nullable Sound sound;
  private @Nullable Function<Sound, Cue> playing;
  private int take;

  /** It is silent until it has a sound and is told to play. */
  public PieceLane(PageLink link, Consumer<Throwable> failures) {
    lane =
        new Lane("piece", new ChunkSender(NUMBER, BLOCK_FRAMES, LOOK_AHEAD_FRAMES, link), failures);
    building = new NewestTask("piece's engine", failures);
  }

  /** Begins a take. The cue is asked for again with each new sound. */
  public synchronized void play(int newTake, Function<Sound, Cue> cue, double fromSeconds) {
    take = newTake;
    playing = cue;
    lane.begin(take, Math.round(fromSeconds * Sound.RATE_HZ));
    build();
  }

  /** Begins a take of silence. */
  public synchronized void stop(int newTake) {
    take = newTake;
    playing = null;
    lane.begin(take, 0);
  }

  /** Changes the sound in mid-piece. */
  public synchronized void setSound(Sound newSound) {
    sound = newSound;
    build();
  }

  /** The page has room for this many frames in all. */
  public void demand(long frames) {
    lane.demand(frames);
  }

  @Override
  public void close() {
    building.close();
    lane.close();
  }

  private void build() {
    if (sound != null && playing != null) {
      Cue cue = playing.apply(sound);
      int forTake = take;
      building.submit(
          () -> lane.offer(forTake, frame -> new Pass(cue, Math.max(0, frame - RUN_UP_FRAMES))));
    }
  }

  private static final class Pass implements LaneSource {
    private final Playhead playhead;
    private final double endSeconds;
    private long frame;

    Pass(Cue cue, long fromFrame) {
      frame = fromFrame;
      endSeconds = cue.piece.seconds();
      playhead = new Playhead(cue.engine, cue.piece, seconds());
    }

    @Override
    public long frame() {
      return frame;
    }

    @Override
    public void render(float[] left, float[] right, int frames) {
      playhead.render(left, right, frames);
      frame += frames;
    }

    @Override
    public boolean atRest() {
      return seconds() > endSeconds + (playhead.engine().isSilent() ? 0 : LONGEST_TAIL_SECONDS);
    }

    private double seconds() {
      return (double) frame / Sound.RATE_HZ;
    }
  }
}
