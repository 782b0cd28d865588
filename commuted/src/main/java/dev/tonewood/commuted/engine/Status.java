package dev.tonewood.commuted.engine;

/** The status bytes of MIDI, without a channel. */
public final class Status {
  public static final int NOTE_OFF = 0x80;
  public static final int NOTE_ON = 0x90;
  public static final int CONTROL_CHANGE = 0xB0;
  public static final int PROGRAM_CHANGE = 0xC0;
  public static final int PITCH_BEND = 0xE0;
  public static final int SYSTEM_EXCLUSIVE = 0xF0;
  public static final int SYSTEM_RESET = 0xFF;

  private Status() {}
}
