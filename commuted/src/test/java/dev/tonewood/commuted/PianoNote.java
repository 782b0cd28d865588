package dev.tonewood.commuted;

import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.StringDesign;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** One held note, and the traits of its fine structure by which pianos are told from toys. */
final class PianoNote {
  private static final int MOST_PARTIALS = 20;
  private static final double CLEAR_DB = 55;

  private final double[] left;
  private final double[] right;
  private final StringDesign string;
  private final double[] spectrum;
  private final double[] startDb;

  PianoNote(Take take, StringDesign string) {
    this.string = string;
    left = take.left;
    right = take.right;
    spectrum = take.spectrum(0.4, 32_768);
    double[] allDb =
        IntStream.rangeClosed(1, MOST_PARTIALS)
            .filter(k -> string.partialHz(k) < 12_000)
            .mapToDouble(k -> levelDb(left, k, 0, 0.3))
            .toArray();
    int clear = allDb.length;
    while (allDb[clear - 1] < StatUtils.max(allDb) - CLEAR_DB) {
      clear--;
    }
    startDb = Arrays.copyOf(allDb, clear);
  }

  static double median(DoubleStream values) {
    return StatUtils.percentile(values.toArray(), 50);
  }

  /** How far a partial's level leaves the mean of its neighbours'. */
  double jagDb() {
    return median(
        IntStream.range(1, startDb.length - 1)
            .mapToDouble(i -> Math.abs(startDb[i] - (startDb[i - 1] + startDb[i + 1]) / 2)));
  }

  /** The ratio of neighbouring partials' decay rates. */
  double scatter() {
    double[] logRates =
        IntStream.rangeClosed(1, startDb.length)
            .mapToDouble(k -> levelDb(left, k, 0.05, 0.3) - levelDb(left, k, 0.55, 0.8))
            .filter(fallDb -> fallDb > 0.25)
            .map(Math::log)
            .toArray();
    return Math.exp(
        median(
            IntStream.range(1, logRates.length)
                .mapToDouble(i -> Math.abs(logRates[i] - logRates[i - 1]))));
  }

  /** How much the partials differ in their balance of left and right. */
  double spreadDb() {
    return deviation(
        IntStream.rangeClosed(1, startDb.length)
            .mapToDouble(k -> levelDb(left, k, 0, 0.5) - levelDb(right, k, 0, 0.5))
            .toArray());
  }

  double correlation() {
    return product(left, right) / Math.sqrt(product(left, left) * product(right, right));
  }

  /** The first millisecond after the note passes a twentieth of its peak, against that peak. */
  double clickDb() {
    double peak = peak(0, left.length);
    int onset = 0;
    while (Math.max(Math.abs(left[onset]), Math.abs(right[onset])) < peak / 20) {
      onset++;
    }
    return Decibels.ofGain(peak(0, onset + (int) (Take.RATE / 1000)) / peak);
  }

  /** The share of the sound that lies between the partials, from 0.4 s on. */
  double haloDb() {
    double between = 0;
    double whole = 0;
    int partial = 1;
    for (int bin = 0; bin < spectrum.length; bin++) {
      double hz = bin * Take.RATE / (2 * spectrum.length);
      partial += 2 * hz > string.partialHz(partial) + string.partialHz(partial + 1) ? 1 : 0;
      double power = hz > 150 && hz < 6000 ? spectrum[bin] : 0;
      whole += power;
      between += Math.abs(hz - string.partialHz(partial)) > 0.2 * string.frequencyHz() ? power : 0;
    }
    return Decibels.ofPower(between / whole);
  }

  /** How far the first partials leave a smooth decay, from 1.5 to 3.3 s. */
  double lateRippleDb(int partials) {
    return IntStream.rangeClosed(1, partials)
        .mapToDouble(k -> rippleDb(k, 1.5, 0.05))
        .average()
        .orElseThrow();
  }

  /** The deviation of 36 of a partial's levels from a parabola. */
  double rippleDb(int partial, double fromSeconds, double stepSeconds) {
    double[] levelsDb = new double[36];
    double[][] terms = new double[levelsDb.length][];
    for (int step = 0; step < levelsDb.length; step++) {
      double seconds = fromSeconds + step * stepSeconds;
      levelsDb[step] = levelDb(left, partial, seconds, seconds + 0.06);
      terms[step] = new double[] {step, step * step};
    }
    OLSMultipleLinearRegression parabola = new OLSMultipleLinearRegression();
    parabola.newSampleData(levelsDb, terms);
    return deviation(parabola.estimateResiduals());
  }

  private double levelDb(double[] channel, int partial, double fromSeconds, double toSeconds) {
    return Measure.toneDb(channel, Take.RATE, string.partialHz(partial), fromSeconds, toSeconds);
  }

  private double peak(int from, int to) {
    return Arrays.stream(left, from, to).map(Math::abs).max().orElseThrow();
  }

  private static double product(double[] a, double[] b) {
    return IntStream.range(0, (int) Take.RATE).mapToDouble(n -> a[n] * b[n]).sum();
  }

  private static double deviation(double[] values) {
    return Math.sqrt(StatUtils.populationVariance(values));
  }
}
