package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.play.Voicing;
import java.util.Arrays;

/** What system exclusive messages set for all of a port's channels. */
final class Master {
  /** Whose reset came last. */
  enum Standard {
    GM,
    GS,
    XG
  }

  private static final int PROGRAMS = 128;

  /** For each MIDI Tuning Standard program and key, the semitones from equal temperament. */
  final float[][] tuningPrograms = new float[PROGRAMS][Voicing.KEYS];

  double gain = 1;
  double fineSemitones;
  double coarseSemitones;
  Standard standard = Standard.GM;

  void reset(Standard newStandard) {
    gain = 1;
    fineSemitones = 0;
    coarseSemitones = 0;
    standard = newStandard;
    for (float[] program : tuningPrograms) {
      Arrays.fill(program, 0);
    }
  }
}
