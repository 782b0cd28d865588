package dev.tonewood.body;

import java.util.Locale;

/** How the error of a factoring is weighed. */
public enum Weighting {
  /**
   * Besides the error of the whole, each octave from 125 Hz to 8 kHz must die away as it does in
   * the recording, until it is faint against its own energy or lost in the noise.
   */
  OCTAVE,

  /** Only the energy of the error counts, so the loudest octave governs it. */
  NONE;

  /** The name on the command line and in files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
