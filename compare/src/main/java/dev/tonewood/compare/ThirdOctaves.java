package dev.tonewood.compare;

import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Levels in the base-two third-octave bands around 1 kHz, which ignore phase as the ear does. */
final class ThirdOctaves {
  // From 80 Hz, the band of the phrase's lowest note, to 16 kHz.
  private static final int LOWEST_BAND = -11;
  private static final int HIGHEST_BAND = 12;

  /** A band this far under the strongest holds only the recording's noise. */
  private static final double RANGE_DB = 60;

  private ThirdOctaves() {}

  /** The sound's level minus the reference's, over the centre of each band that counts. */
  static Trace errors(double[] sound, double[] reference, double sampleRateHz) {
    double[] actual = levelsDb(sound, sampleRateHz);
    double[] wanted = levelsDb(reference, sampleRateHz);
    double floorDb = Arrays.stream(wanted).max().orElseThrow() - RANGE_DB;
    int[] counted = IntStream.range(0, wanted.length).filter(i -> wanted[i] > floorDb).toArray();
    return new Trace(
        Arrays.stream(counted).mapToDouble(i -> hz(LOWEST_BAND + i)).toArray(),
        Arrays.stream(counted).mapToDouble(i -> actual[i] - wanted[i]).toArray());
  }

  private static double[] levelsDb(double[] signal, double sampleRateHz) {
    // The notes are cut while they ring, and the click of that cut would fill the weak bands.
    double[] faded = Signals.fadedOut(signal, signal.length / 10);
    Spectrum spectrum = Spectrum.of(faded, Spectrum.sizeFor(signal.length));
    double binHz = sampleRateHz / spectrum.size();
    return IntStream.rangeClosed(LOWEST_BAND, HIGHEST_BAND)
        .mapToDouble(
            band -> {
              int from = (int) Math.ceil(hz(band - 0.5) / binHz);
              int to = Math.min(spectrum.size() / 2, (int) Math.ceil(hz(band + 0.5) / binHz));
              return Decibels.ofPower(IntStream.range(from, to).mapToDouble(spectrum::power).sum());
            })
        .toArray();
  }

  private static double hz(double band) {
    return 1000 * Math.pow(2, band / 3);
  }
}
