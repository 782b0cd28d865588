package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.NoteOn;
import dev.tonewood.commuted.play.Voicing;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What one channel keeps for each {@link NoteOn#id}: its latest note, and that note's own pitch.
 */
final class ChannelNotes {
  private final int transposeSemitones;
  private final @Nullable NoteOn[] latest = new NoteOn[NoteOn.IDS];

  /** For the ids above the keys, each one's frequency, or 0. */
  private final float[] frequenciesHz = new float[NoteOn.IDS];

  /** The bend that a note kept when it was released, or NaN while it follows the channel's. */
  private final double[] keptBends = new double[NoteOn.IDS];

  /** The notes that still ring, and whose channel has been too quiet since they began. */
  final BitSet unheard = new BitSet(NoteOn.IDS);

  /** What the latest note was played on. */
  @Nullable InstrumentDesign instrument;

  /** Null unless the engine keeps a log. */
  @Nullable NoteLog log;

  ChannelNotes(EngineSettings settings) {
    transposeSemitones = settings.transposeSemitones();
    Arrays.fill(keptBends, Double.NaN);
    for (int id = 0; id < latest.length && !settings.mix().offline(); id++) {
      get(id);
    }
  }

  NoteOn get(int id) {
    NoteOn note = latest[id];
    if (note == null) {
      note = new NoteOn();
      note.id = id;
      latest[id] = note;
    }
    return note;
  }

  /** The id that this frequency last had, or {@link NoteOn#NONE}. */
  int find(float frequencyHz) {
    for (int id = Voicing.KEYS; id < NoteOn.IDS; id++) {
      if (frequenciesHz[id] == frequencyHz) {
        return id;
      }
    }
    return NoteOn.NONE;
  }

  /** The frequency's id. A new frequency takes the one that has been free the longest. */
  int claim(float frequencyHz, Keyboard keyboard) {
    int best = find(frequencyHz);
    if (best == NoteOn.NONE) {
      best = Voicing.KEYS;
      for (int id = Voicing.KEYS + 1; id < NoteOn.IDS; id++) {
        boolean alike = keyboard.hasFinger(id) == keyboard.hasFinger(best);
        if (alike ? keyboard.pressedAt(id) < keyboard.pressedAt(best) : keyboard.hasFinger(best)) {
          best = id;
        }
      }
      keyboard.stop(best);
      frequenciesHz[best] = frequencyHz;
    }
    return best;
  }

  /** The frequency of an id above the keys. */
  double frequencyHz(int id) {
    return frequenciesHz[id];
  }

  /** In MPE a channel's bend belongs to its next note once this one has been released. */
  void keepBend(int id, Pitch pitch) {
    keptBends[id] = pitch.bendSemitones();
  }

  void followBend(int id) {
    keptBends[id] = Double.NaN;
  }

  /** How far the channel's bend and tuning move a note. */
  double semitones(int id, Pitch pitch) {
    double bend = Double.isNaN(keptBends[id]) ? pitch.bendSemitones() : keptBends[id];
    int written = Math.max(0, Math.min(Voicing.KEYS - 1, id - transposeSemitones));
    double ofKey = id < Voicing.KEYS ? pitch.keySemitones(written) : 0;
    return bend + pitch.tuningSemitones() + pitch.masterSemitones() + ofKey;
  }

  void fingered(int id, int string, int fret) {
    if (log != null) {
      log.fingered(id, string, fret);
    }
  }
}
