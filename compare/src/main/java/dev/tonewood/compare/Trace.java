package dev.tonewood.compare;

import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A measured curve: levels in dB over frequencies or times, ready to be plotted. */
public record Trace(double[] xs, double[] db) {
  private static final int POINTS = 700;
  private static final double FINEST_BIN_HZ = 0.5;

  /** A magnitude spectrum over Hz. Each point keeps the peak of the bins that it stands for. */
  public static Trace spectrum(double[] signal, double sampleRateHz, double fromHz, double toHz) {
    int size = Spectrum.sizeFor(Math.max(signal.length, (int) (sampleRateHz / FINEST_BIN_HZ)));
    Spectrum spectrum = Spectrum.of(signal, size);
    double ratio = Math.pow(toHz / fromHz, 1.0 / POINTS);
    double[] hz = new double[POINTS];
    double[] db = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      hz[i] = fromHz * Math.pow(ratio, i + 0.5);
      double first = fromHz * Math.pow(ratio, i) * size / sampleRateHz;
      IntStream bins =
          IntStream.rangeClosed((int) Math.round(first), (int) Math.round(first * ratio));
      db[i] = Decibels.ofPower(bins.mapToDouble(spectrum::power).max().orElseThrow());
    }
    return new Trace(hz, db);
  }

  /** Schroeder's decay curve over milliseconds: the share of the energy that is still to come. */
  public static Trace decay(double[] signal, double sampleRateHz, int frames) {
    double[] remaining = new double[Math.max(frames, signal.length) + 1];
    for (int n = signal.length - 1; n >= 0; n--) {
      remaining[n] = remaining[n + 1] + signal[n] * signal[n];
    }
    int[] shown =
        IntStream.rangeClosed(0, POINTS).map(i -> (int) ((long) frames * i / POINTS)).toArray();
    return new Trace(
        Arrays.stream(shown).mapToDouble(n -> 1000.0 * n / sampleRateHz).toArray(),
        Arrays.stream(shown)
            .mapToDouble(n -> Decibels.ofPower(remaining[n] / remaining[0]))
            .toArray());
  }

  /** The level at a place, on straight lines between the points. */
  public double at(double x) {
    return new Curve(xs, db).at(x);
  }

  /** The highest level. */
  public double peakDb() {
    return Arrays.stream(db).max().orElse(0);
  }

  /** The largest distance from 0 dB. */
  public double worstDb() {
    return Arrays.stream(db).map(Math::abs).max().orElse(0);
  }

  /** The root mean square of the levels. */
  public double rmsDb() {
    return Math.sqrt(Errors.energy(db) / db.length);
  }

  /** The same curve with another level as 0 dB. */
  public Trace relativeTo(double referenceDb) {
    return new Trace(xs, Arrays.stream(db).map(level -> level - referenceDb).toArray());
  }
}
