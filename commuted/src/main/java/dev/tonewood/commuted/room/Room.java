package dev.tonewood.commuted.room;

/** A small recital room, in which a steady sound comes back about as loud as it is sent. */
public final class Room extends DelayNetwork {
  /** The reverberation time below about 1 kHz. */
  public static final double T60_SECONDS = 1.1;

  private static final double TREBLE_T60_SECONDS = 0.7;

  /** A silent room. */
  public Room(double sampleRateHz) {
    super(1, T60_SECONDS, TREBLE_T60_SECONDS, 1, true, sampleRateHz);
  }
}
