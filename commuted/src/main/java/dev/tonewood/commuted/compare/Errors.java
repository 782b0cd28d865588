package dev.tonewood.commuted.compare;

import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How far one waveform is from another of the same length. */
final class Errors {
  private Errors() {}

  static double[] difference(double[] sound, double[] reference) {
    return IntStream.range(0, reference.length).mapToDouble(n -> sound[n] - reference[n]).toArray();
  }

  /** The energy of the difference against that of the reference. */
  static double waveformDb(double[] sound, double[] reference) {
    return Decibels.ofPower(energy(difference(sound, reference)) / energy(reference));
  }

  static double energy(double[] signal) {
    return Arrays.stream(signal).map(sample -> sample * sample).sum();
  }
}
