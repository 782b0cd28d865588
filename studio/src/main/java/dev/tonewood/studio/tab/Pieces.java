package dev.tonewood.studio.tab;

import dev.tonewood.commuted.render.MidiFile;
import dev.tonewood.commuted.render.Renderer;
import dev.tonewood.studio.sheet.PieceSheet;
import dev.tonewood.studio.sound.DemoPhrase;
import dev.tonewood.studio.sound.Sound;
import dev.tonewood.studio.stream.PieceLane;
import dev.tonewood.studio.stream.PieceLane.Cue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The dropped MIDI file, and the phrase that stands in for one: to play and to render. */
public final class Pieces {
  private static final double LATEST_START_SECONDS = 1e9;

  private final PieceLane lane;
  private final Uploads uploads;
  private final JobMeter meter;
  private volatile @Nullable MidiFile dropped;

  Pieces(PieceLane lane, Uploads uploads, JobMeter meter) {
    this.lane = lane;
    this.uploads = uploads;
    this.meter = meter;
  }

  /** Reads a file, which replaces the last unless it is refused. */
  public PieceSheet open(String name, InputStream content) throws IOException {
    MidiFile piece = uploads.read(name, content, MidiFile::read);
    PieceSheet sheet = PieceSheet.of(name, piece);
    dropped = piece;
    return sheet;
  }

  /** Plays the dropped file, or else the phrase. */
  public void play(int take, boolean file, double fromSeconds) {
    if (!(fromSeconds >= 0 && fromSeconds < LATEST_START_SECONDS)) {
      throw new IllegalArgumentException("no piece has the time " + fromSeconds);
    }
    MidiFile piece = file ? dropped : null;
    lane.play(take, sound -> cue(sound, piece), fromSeconds);
  }

  /** Stops playing. */
  public void stop(int take) {
    lane.stop(take);
  }

  /** Renders the dropped file, or else the phrase, to a WAV file that the caller deletes. */
  public Path render(Sound sound, boolean file) throws IOException {
    Cue cue = cue(sound, file ? dropped : null);
    Path wav = uploads.newPath();
    uploads.call(wav, "the render");
    Renderer.builder(cue.engine()).build().render(cue.piece(), wav, meter.of("render"));
    return wav;
  }

  private static Cue cue(Sound sound, @Nullable MidiFile piece) {
    return piece == null
        ? new Cue(DemoPhrase.of(sound.instrument().design()), sound.engine())
        : new Cue(piece, sound.pieceEngine());
  }
}
