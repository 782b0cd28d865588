package dev.tonewood.studio.sheet;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.render.MidiFile;
import dev.tonewood.commuted.render.PlayedNote;
import dev.tonewood.commuted.render.Playhead;
import java.util.ArrayList;
import java.util.List;

/**
 * A piece, for drawing.
 *
 * @param notes in order of start, each as its start and release in seconds, key and velocity
 * @param instruments the built-ins that its programs ask for
 */
public record PieceSheet(
    String name,
    double seconds,
    List<double[]> notes,
    List<String> instruments,
    List<String> warnings) {
  private static final int MOST_DRAWN_NOTES = 200_000;

  /** Describes a piece under the person's name for it. */
  public static PieceSheet of(String name, MidiFile piece) {
    boolean drawn = piece.notes() <= MOST_DRAWN_NOTES;
    List<PlayedNote> notes = drawn ? Playhead.notes(Engine.builder(), piece) : List.of();
    List<String> warnings = new ArrayList<>(piece.warnings());
    if (notes.isEmpty()) {
      warnings.add(drawn ? "has no pitched notes" : "has too many notes to draw");
    }
    return new PieceSheet(
        name,
        piece.seconds(),
        notes.stream().map(PieceSheet::figures).toList(),
        notes.stream().map(PlayedNote::instrument).distinct().toList(),
        warnings);
  }

  /** Describes a phrase that any instrument may play, so that no other is loaded for it. */
  static PieceSheet ofPhrase(MidiFile phrase, Instrument instrument) {
    List<PlayedNote> notes = Playhead.notes(Engine.builder().instrument(instrument), phrase);
    return new PieceSheet(
        "",
        phrase.seconds(),
        notes.stream().map(PieceSheet::figures).toList(),
        List.of(),
        List.of());
  }

  private static double[] figures(PlayedNote note) {
    return new double[] {
      Traces.rounded(note.startSeconds()),
      Traces.rounded(note.releaseSeconds()),
      note.key(),
      note.velocity()
    };
  }
}
