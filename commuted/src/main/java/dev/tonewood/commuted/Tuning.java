package dev.tonewood.commuted;

import dev.tonewood.dsp.signal.Cents;
import java.util.function.IntToDoubleFunction;

/** The pitch of each MIDI key, before an instrument's own stretch is added. */
public final class Tuning implements IntToDoubleFunction {
  private static final int KEYS = 128;
  private static final int A4 = 69;

  private final double[] frequenciesHz;

  private Tuning(double[] frequenciesHz) {
    this.frequenciesHz = frequenciesHz;
  }

  /** Equal temperament. */
  public static Tuning equal(double a4Hz) {
    double[] frequenciesHz = new double[KEYS];
    for (int key = 0; key < KEYS; key++) {
      frequenciesHz[key] = a4Hz * Cents.semitoneRatio(key - A4);
    }
    return of(frequenciesHz);
  }

  /** Any 128 positive frequencies, one for each key. A key above the audible range is silent. */
  public static Tuning of(double[] frequenciesHz) {
    Limits.check(frequenciesHz);
    return new Tuning(frequenciesHz.clone());
  }

  /** The pitch of a key from 0 to 127. */
  public double frequencyHz(int key) {
    return frequenciesHz[key];
  }

  /** The same as {@link #frequencyHz}. */
  @Override
  public double applyAsDouble(int key) {
    return frequenciesHz[key];
  }

  // A class of its own, so that its messages are not allocated when render's calls are compiled.
  private static final class Limits {
    static void check(double[] frequenciesHz) {
      if (frequenciesHz.length != KEYS) {
        throw new IllegalArgumentException("a tuning needs 128 keys, not " + frequenciesHz.length);
      }
      for (double frequencyHz : frequenciesHz) {
        if (!(frequencyHz > 0 && Double.isFinite(frequencyHz))) {
          throw new IllegalArgumentException("not a frequency: " + frequencyHz);
        }
      }
    }
  }
}
