package dev.tonewood.commuted.engine;

/** Where the sustain pedal is, and whether it moves as a switch does or as a foot does. */
final class SustainPedal {
  // The travel over which the dampers leave the strings.
  private static final int DAMPERS_START_TO_LIFT = 20;
  private static final int DAMPERS_CLEAR = 100;

  private int value;
  private boolean switchedOn;
  private double lift;

  /**
   * Returns whether it was switched off. A recorded foot passes through the values between, on its
   * way down at least.
   */
  boolean moveTo(int newValue) {
    if (newValue == value) {
      return false;
    }
    boolean switchedOff =
        newValue <= DAMPERS_START_TO_LIFT && (switchedOn || value >= DAMPERS_CLEAR);
    switchedOn = value == 0 && newValue >= Controllers.CENTRE;
    value = newValue;
    double share =
        (double) (value - DAMPERS_START_TO_LIFT) / (DAMPERS_CLEAR - DAMPERS_START_TO_LIFT);
    lift = Math.max(0, Math.min(1, share));
    return switchedOff;
  }

  /** From 0 to 1, with the free play at both ends. */
  double travel() {
    return value / 127.0;
  }

  /** How far it holds the dampers off, from 0 to 1. */
  double lift() {
    return lift;
  }
}
