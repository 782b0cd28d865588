package dev.tonewood.commuted.engine;

/**
 * A message packed into a long, so that queues need no objects. From the lowest byte up it holds a
 * status, two data bytes, a port, and a 32-bit argument. The argument of a file's note is its
 * track.
 *
 * <p>What MIDI has no message for takes a status under 0x80, with its channel in the low nibble.
 */
public final class Message {
  /** Its argument is a frequency, and its second data byte a velocity, which may be 0 for off. */
  public static final int NOTE_BY_FREQUENCY = 0x10;

  /** A note-on whose argument is a string's number, from 1 for the highest. */
  public static final int NOTE_ON_STRING = 0x20;

  /** Ends a key however many times it has been pressed. Its data bytes are a note-off's. */
  public static final int LAST_NOTE_OFF = 0x30;

  /** Sets the sound controller in its first data byte to its argument, from -1 to 1. */
  public static final int SHAPE = 0x40;

  /** Its first data byte is 1 to mute the channel, or 0. */
  public static final int MUTE = 0x50;

  public static final int RELEASE_ALL = 0x60;
  public static final int NOTE_OFF = 0x80;
  public static final int NOTE_ON = 0x90;
  public static final int CONTROL_CHANGE = 0xB0;
  public static final int PROGRAM_CHANGE = 0xC0;
  public static final int PITCH_BEND = 0xE0;
  public static final int SYSTEM_EXCLUSIVE = 0xF0;
  public static final int SYSTEM_RESET = 0xFF;

  /** As many as one byte can name. */
  public static final int PORTS = 256;

  private Message() {}

  /** A message for port 0, with no argument. */
  public static long of(int status, int data1, int data2) {
    return status | (data1 << 8) | (data2 << 16);
  }

  public static long onPort(long message, int port) {
    return message | ((long) port << 24);
  }

  public static long withWhole(long message, int argument) {
    return message | ((long) argument << Integer.SIZE);
  }

  public static long withReal(long message, double argument) {
    return withWhole(message, Float.floatToRawIntBits((float) argument));
  }

  static int status(long message) {
    return (int) message & 0xFF;
  }

  static int data1(long message) {
    return (int) (message >> 8) & 0x7F;
  }

  static int data2(long message) {
    return (int) (message >> 16) & 0x7F;
  }

  static int port(long message) {
    return (int) (message >> 24) & 0xFF;
  }

  static int whole(long message) {
    return (int) (message >> Integer.SIZE);
  }

  static float real(long message) {
    return Float.intBitsToFloat(whole(message));
  }
}
