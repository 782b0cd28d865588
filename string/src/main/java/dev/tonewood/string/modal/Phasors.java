package dev.tonewood.string.modal;

/** Cosines and sines from a table, corrected to the first order. The error is under -100 dB. */
final class Phasors {
  private static final int STEPS = 1024;
  private static final float STEP_RADIANS = (float) (2 * Math.PI / STEPS);
  private static final float[] COSINES = new float[STEPS];

  /** A phase is an int, in which a whole cycle overflows to nothing. */
  private static final int FRACTION_BITS = 22;

  private static final int FRACTION = (1 << FRACTION_BITS) - 1;
  private static final int QUARTER_CYCLE = 1 << 30;

  static {
    for (int i = 0; i < STEPS; i++) {
      COSINES[i] = (float) Math.cos(2 * Math.PI * (i + 0.5) / STEPS);
    }
  }

  private Phasors() {}

  /** The phase after so many cycles, of which there may be up to 2^31. */
  static int phase(double cycles) {
    return (int) (long) (cycles * 0x1p32);
  }

  static float cos(int phase) {
    return nearCos(phase) - radiansPast(phase) * nearSin(phase);
  }

  static float sin(int phase) {
    return nearSin(phase) + radiansPast(phase) * nearCos(phase);
  }

  /** From the nearest entry of the table. */
  static float nearCos(int phase) {
    return COSINES[phase >>> FRACTION_BITS];
  }

  static float nearSin(int phase) {
    return nearCos(phase - QUARTER_CYCLE);
  }

  /** How far the phase is past that entry. */
  static float radiansPast(int phase) {
    return ((phase & FRACTION) - FRACTION / 2) * (STEP_RADIANS / (FRACTION + 1));
  }
}
