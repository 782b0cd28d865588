package dev.tonewood.compare;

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

  /** The sound times the gain that brings it nearest to the reference, by least squares. */
  static double[] atBestGain(double[] sound, double[] reference) {
    double gain = inner(sound, reference) / Math.max(energy(sound), Double.MIN_NORMAL);
    return Arrays.stream(sound).map(sample -> gain * sample).toArray();
  }

  static double energy(double[] signal) {
    return inner(signal, signal);
  }

  private static double inner(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(n -> a[n] * b[n]).sum();
  }
}
