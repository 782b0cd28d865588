package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.mix.MixSettings;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Cents;

/**
 * Puts a retuned note on the key that is nearest to its pitch. A key's tables and level suit its
 * own string only: bent by octaves, it could be 50 dB too loud.
 */
final class KeyFinder {
  /** A tuning silences a key by putting it over 100 kHz, and no retuning brings it back. */
  private static final int SILENT_PITCH = 163;

  private final double sampleRateHz;

  /** Each key's pitch in the tuning, as a fractional equal-tempered key. */
  private final double[] pitches = new double[Voicing.KEYS];

  private final boolean[] playable = new boolean[Voicing.KEYS];

  KeyFinder(MixSettings settings) {
    sampleRateHz = settings.sampleRateHz();
    for (int key = 0; key < pitches.length; key++) {
      double frequencyHz = settings.keyHz().applyAsDouble(key);
      pitches[key] = Cents.keyOf(frequencyHz);
      playable[key] = Voicing.isPlayable(frequencyHz, sampleRateHz);
    }
  }

  /** The pitch that a note has now, as a fractional equal-tempered key. */
  double pitch(Channel channel, int id) {
    return unbentPitch(channel, id) + channel.steadySemitones(id);
  }

  /** Sets the note's key and shift, or returns false if the sample rate cannot carry its pitch. */
  boolean place(Channel channel, NoteOn note) {
    double pitch = pitch(channel, note.id);
    int best = note.id < Voicing.KEYS && playable[note.id] ? note.id : NoteOn.NONE;
    boolean exact = best != NoteOn.NONE && pitches[best] == pitch;
    boolean silenced = unbentPitch(channel, note.id) > SILENT_PITCH;
    if (silenced || !(exact || Voicing.isPlayable(Cents.keyHz(pitch), sampleRateHz))) {
      return false;
    }
    for (int key = 0; !exact && key < pitches.length; key++) {
      if (playable[key]
          && (best == NoteOn.NONE
              || Math.abs(pitches[key] - pitch) < Math.abs(pitches[best] - pitch))) {
        best = key;
      }
    }
    if (best != NoteOn.NONE) {
      note.key = best;
      note.shiftSemitones = pitches[best] - unbentPitch(channel, note.id);
    }
    return best != NoteOn.NONE;
  }

  private double unbentPitch(Channel channel, int id) {
    return id < Voicing.KEYS ? pitches[id] : Cents.keyOf(channel.notes.frequencyHz(id));
  }
}
