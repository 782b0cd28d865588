package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.play.Voicing;
import java.util.Arrays;

/** What system exclusive messages set for all channels. */
final class Master {
  private static final int PROGRAMS = 128;

  /** For each MIDI Tuning Standard program and key, the semitones from equal temperament. */
  final float[][] tuningPrograms = new float[PROGRAMS][Voicing.KEYS];

  double gain = 1;
  double fineSemitones;
  double coarseSemitones;

  /** In XG, the two highest banks are drums. In GS they are pitched. */
  boolean xg;

  void reset() {
    gain = 1;
    fineSemitones = 0;
    coarseSemitones = 0;
    xg = false;
    for (float[] program : tuningPrograms) {
      Arrays.fill(program, 0);
    }
  }
}
