package dev.tonewood.commuted.render;

import dev.tonewood.commuted.engine.LoggedNote;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One note as it was played. Times are those of the audio, and none is past its end.
 *
 * @param releaseSeconds when its key came up
 * @param endSeconds when its damper fell, which a pedal delays, or another note took its string
 * @param key the equal-tempered key nearest to its pitch, after transposition, tuning and bend
 * @param frequencyHz its pitch at the start, before the instrument's own stretch
 * @param string from 1 for the highest, as in tablature; or -1 off a fingerboard
 * @param fret 0 for an open string, and negative for one that was tuned down; -1 too off a
 *     fingerboard
 * @param technique {@code open}, {@code palm-mute}, {@code harmonic}, {@code dead} or {@code
 *     fret-noise}
 * @param slurred whether it took over a ringing string, with no stroke of its own
 * @param channel from 0, with sixteen for each port before its own
 * @param track from 0
 */
public record PlayedNote(
    double startSeconds,
    double releaseSeconds,
    double endSeconds,
    int key,
    double frequencyHz,
    int velocity,
    String instrument,
    int string,
    int fret,
    String technique,
    boolean slurred,
    int channel,
    int track) {

  static List<PlayedNote> of(List<LoggedNote> log, double sampleRateHz, long frames) {
    List<PlayedNote> notes = new ArrayList<>();
    for (LoggedNote note : log) {
      if (note.startFrame <= frames) {
        notes.add(
            new PlayedNote(
                note.startFrame / sampleRateHz,
                Math.min(frames, note.releaseFrame) / sampleRateHz,
                Math.min(frames, note.endFrame) / sampleRateHz,
                (int) Math.round(note.pitch),
                note.frequencyHz(),
                note.velocity,
                note.instrument.name(),
                note.string < 0 ? -1 : note.instrument.strings().fretted().size() - note.string,
                note.fret,
                note.articulation.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                note.slurred,
                note.channel,
                note.track));
      }
    }
    return List.copyOf(notes);
  }
}
