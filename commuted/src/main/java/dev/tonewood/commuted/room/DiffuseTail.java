package dev.tonewood.commuted.room;

/**
 * The many weak modes of a soundboard and its case that ring on after the table ends. They follow
 * all of an instrument's strings at once, and its two outputs are a mid and a side. What they are
 * fed has been through the body's table, so it needs no diffuser.
 */
public final class DiffuseTail extends DelayNetwork {
  /**
   * The loops last 8 to 23 ms, which gives a mode every 9 Hz, about as a grand's soundboard has.
   */
  private static final double SIZE = 0.4;

  private static final double TREBLE_T60_SHARE = 0.4;

  private final double t60Seconds;

  /** A silent tail, whose steady sound has a gain against what it is fed. */
  public DiffuseTail(double gain, double t60Seconds, double sampleRateHz) {
    super(
        SIZE, t60Seconds, TREBLE_T60_SHARE * t60Seconds, gain / Math.sqrt(2), false, sampleRateHz);
    this.t60Seconds = t60Seconds;
  }

  /** Its longest decay, which is that of the bass. */
  public double t60Seconds() {
    return t60Seconds;
  }
}
