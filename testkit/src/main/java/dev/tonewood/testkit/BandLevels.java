package dev.tonewood.testkit;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** A sound's energy in bands, by an FFT that is not the product's. */
public final class BandLevels {
  private final double[] energies;
  private final double binHz;

  /** Adds up the energies of some channels of one length. */
  public BandLevels(double rateHz, double[]... channels) {
    int size = Integer.highestOneBit(2 * channels[0].length - 1);
    energies = new double[size / 2];
    binHz = rateHz / size;
    for (double[] channel : channels) {
      double[][] bins = {Arrays.copyOf(channel, size), new double[size]};
      FastFourierTransformer.transformInPlace(
          bins, DftNormalization.UNITARY, TransformType.FORWARD);
      Arrays.setAll(
          energies, k -> energies[k] + 2 * (bins[0][k] * bins[0][k] + bins[1][k] * bins[1][k]));
    }
  }

  /** The energy between two frequencies, in dB against 1. */
  public double db(double fromHz, double toHz) {
    int to = (int) Math.min(energies.length, Math.ceil(toHz / binHz));
    return 10 * Math.log10(Arrays.stream(energies, (int) Math.ceil(fromHz / binHz), to).sum());
  }

  /** The energy in the octave around a frequency. */
  public double octaveDb(double centreHz) {
    return db(centreHz / Math.sqrt(2), centreHz * Math.sqrt(2));
  }

  /** The energy at all frequencies. */
  public double wholeDb() {
    return db(0, Double.POSITIVE_INFINITY);
  }
}
