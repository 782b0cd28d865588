package dev.tonewood.tables;

import java.util.Arrays;

/** A body's residual convolved with a pulse: what is played into a string. */
public final class ExcitationTable {
  private static final int TAPS_A_PASS = 8;

  private ExcitationTable() {}

  /** The whole convolution. Pulses are so short that the direct sum beats an FFT. */
  public static double[] of(double[] residual, double[] pulse) {
    int frames = residual.length + pulse.length - 1;
    double[] taps = Arrays.copyOf(pulse, pulse.length + TAPS_A_PASS);
    double[] padded = Arrays.copyOf(residual, residual.length + TAPS_A_PASS - 1);
    double[] table = new double[frames + 2 * TAPS_A_PASS];
    for (int first = 0; first < pulse.length; first += TAPS_A_PASS) {
      addEightTaps(padded, taps, first, table);
    }
    return Arrays.copyOf(table, frames);
  }

  /** The table as running code reads it. */
  public static float[] narrow(double[] table, int frames) {
    float[] narrow = new float[frames];
    for (int n = Math.min(frames, table.length) - 1; n >= 0; n--) {
      // What rounds to a denormal would slow every string that plays it.
      narrow[n] = Math.abs(table[n]) < 1e-15 ? 0 : (float) table[n];
    }
    return narrow;
  }

  // A transposed FIR whose state stays in registers.
  private static void addEightTaps(double[] input, double[] taps, int first, double[] output) {
    double t0 = taps[first];
    double t1 = taps[first + 1];
    double t2 = taps[first + 2];
    double t3 = taps[first + 3];
    double t4 = taps[first + 4];
    double t5 = taps[first + 5];
    double t6 = taps[first + 6];
    double t7 = taps[first + 7];
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    for (int n = 0; n < input.length; n++) {
      double x = input[n];
      output[first + n] += t0 * x + s1;
      s1 = t1 * x + s2;
      s2 = t2 * x + s3;
      s3 = t3 * x + s4;
      s4 = t4 * x + s5;
      s5 = t5 * x + s6;
      s6 = t6 * x + s7;
      s7 = t7 * x;
    }
  }
}
