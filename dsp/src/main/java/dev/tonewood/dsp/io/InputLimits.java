package dev.tonewood.dsp.io;

/** The largest inputs that are read, in megabytes of 2^20 bytes. */
public final class InputLimits {
  /** The bytes in a megabyte. */
  public static final int MEGABYTE = 1 << 20;

  /** A Standard MIDI File. */
  public static final int MIDI_MEGABYTES = 64;

  /** Any text file. A reader whose parser is costly may set a lower limit of its own. */
  public static final int TEXT_MEGABYTES = 4;

  /** Audio from a pipe, which must be held whole. A file is limited by its seconds instead. */
  public static final int PIPED_AUDIO_MEGABYTES = 512;

  private InputLimits() {}
}
