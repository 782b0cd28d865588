package dev.tonewood.calibrate.measure;

import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.PartialSeries;
import dev.tonewood.calibrate.notes.Periodogram;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A note's first partials one by one. A figure is NaN where its partial is lost in what surrounds
 * it.
 *
 * @param levelsDb in the opening, against the strongest
 * @param decaysDbPerSecond from the opening to a moment later
 */
public record Partials(double[] levelsDb, double[] decaysDbPerSecond) {
  /** How much of a note is measured. */
  public static final double SECONDS = 0.8;

  /** The stretch that counts as the opening. */
  public static final double OPENING_SECONDS = 0.3;

  private static final int MOST = 24;
  private static final double HIGHEST_HZ = 9000;
  private static final double WEAKEST_DB = -58;
  private static final double CLEAR_DB = 6;
  private static final double SLOWEST_DB_PER_SECOND = 0.5;

  /** Of the way to the next partial: the band that belongs to this one. */
  private static final double REACH = 0.22;

  /** Measures a signal that starts at its onset, as far up as a recording reaches. */
  public static Partials of(double[] samples, PartialSeries series, Note recorded) {
    int count = count(recorded);
    int window = Math.min(samples.length, Note.frames(OPENING_SECONDS));
    int end = Math.min(samples.length, Note.frames(SECONDS));
    Periodogram opening = new Periodogram(samples, 0, window);
    Periodogram later = new Periodogram(samples, end - window, end);
    double[] levelsDb = new double[count];
    Arrays.setAll(levelsDb, i -> clearDb(opening, series, i + 1));
    double strongestDb = Arrays.stream(levelsDb).filter(Double::isFinite).max().orElse(0);
    double[] decays = new double[count];
    for (int i = 0; i < count; i++) {
      double laterDb = clearDb(later, series, i + 1);
      double decay = (levelsDb[i] - laterDb) * Note.RATE_HZ / (end - window);
      boolean known = end > 2 * window && laterDb > strongestDb + WEAKEST_DB;
      decays[i] = known && decay > SLOWEST_DB_PER_SECOND ? decay : Double.NaN;
      levelsDb[i] = levelsDb[i] > strongestDb + WEAKEST_DB ? levelsDb[i] - strongestDb : Double.NaN;
    }
    return new Partials(levelsDb, decays);
  }

  /** How many partials of a recording are measured. */
  public static int count(Note note) {
    double highestHz = Math.min(HIGHEST_HZ, note.highestHz());
    return (int) Math.max(1, Math.min(MOST, note.series().partialAt(highestHz)));
  }

  /** The power in a partial's own band. */
  public static double power(Periodogram spectrum, PartialSeries series, int partial) {
    return spectrum.sum(series.partialHz(partial - REACH), series.partialHz(partial + REACH));
  }

  /** For each partial, how far its level leaves the mean of its two neighbours', in dB. */
  public double[] bendsDb() {
    return IntStream.range(1, levelsDb.length - 1)
        .mapToDouble(i -> levelsDb[i] - (levelsDb[i - 1] + levelsDb[i + 1]) / 2)
        .toArray();
  }

  /** The natural logarithm of the ratio of each two neighbours' decay rates, where it is known. */
  public DoubleStream decaySteps() {
    return IntStream.range(1, levelsDb.length)
        .mapToDouble(i -> Math.log(decaysDbPerSecond[i] / decaysDbPerSecond[i - 1]))
        .filter(Double::isFinite);
  }

  private static double clearDb(Periodogram spectrum, PartialSeries series, int partial) {
    double lowHz = series.partialHz(partial - 0.5);
    double highHz = series.partialHz(partial + 0.5);
    double around = spectrum.medianDensity(lowHz, highHz) * 2 * REACH * (highHz - lowHz);
    double levelDb = Decibels.ofPower(power(spectrum, series, partial));
    return levelDb > Decibels.ofPower(around) + CLEAR_DB ? levelDb : Double.NaN;
  }
}
