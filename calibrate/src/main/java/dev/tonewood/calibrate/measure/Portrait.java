package dev.tonewood.calibrate.measure;

import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.PartialSeries;
import dev.tonewood.calibrate.notes.Periodogram;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * One note, measured.
 *
 * @param power the mean square, by band and span
 * @param gapPower the mean square between the partials in the attack, by register
 * @param strongest the numbers of the strongest partials
 * @param unevenDb how far those partials stray from a steady decay: beats, and two stages
 */
public record Portrait(double[][] power, double[] gapPower, int[] strongest, double unevenDb) {
  private static final int MOST_STRONG_PARTIALS = 6;
  private static final int PARTIALS_SEARCHED = 30;
  private static final double STRONG_SHARE = 0.003;
  private static final double STRONG_SECONDS = 0.8;

  // Of a partial's spacing: how gradually one band gives way to the next.
  private static final double CROSSOVER = 0.2;

  // Wide enough for beats, and too narrow for the neighbouring partials or much noise.
  private static final double BEAT_BAND_HZ = 18;

  /** Measures a signal that starts at its onset, with the gaps of the given layout. */
  public static Portrait of(
      double[] samples, PartialSeries series, Layout layout, double[] gapEdges) {
    Envelopes envelopes = new Envelopes(samples);
    double[][] power = new double[layout.bands()][];
    for (int band = 0; band < power.length; band++) {
      double crossoverHz = series.frequencyHz() * Math.min(CROSSOVER, layout.edges()[band] / 2);
      power[band] =
          envelopes
              .between(
                  series.partialHz(layout.edges()[band]),
                  series.partialHz(layout.edges()[band + 1]),
                  crossoverHz)
              .bySpan(layout.spans());
    }
    Periodogram early =
        new Periodogram(samples, 0, Math.min(samples.length, Note.frames(STRONG_SECONDS)));
    int[] strongest = strongest(early, series, layout);
    double seconds = (double) samples.length / Note.RATE_HZ;
    double reachHz = Math.min(BEAT_BAND_HZ, series.frequencyHz() / 4);
    double uneven = 0;
    for (int partial : strongest) {
      double hz = early.peakHz(series.partialHz(partial), series.frequencyHz() / 8);
      uneven += Unevenness.of(envelopes.between(hz - reachHz, hz + reachHz, reachHz)::at, seconds);
    }
    return new Portrait(
        power, gapPower(samples, series, gapEdges), strongest, uneven / strongest.length);
  }

  private static int[] strongest(Periodogram early, PartialSeries series, Layout layout) {
    double[] power = new double[(int) Math.min(PARTIALS_SEARCHED, layout.edges()[layout.bands()])];
    Arrays.setAll(power, i -> early.sum(series.partialHz(i + 0.75), series.partialHz(i + 1.25)));
    double least = STRONG_SHARE * Arrays.stream(power).max().orElse(0);
    return IntStream.range(0, power.length)
        .filter(i -> power[i] >= least)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -power[i]))
        .limit(MOST_STRONG_PARTIALS)
        .mapToInt(i -> i + 1)
        .toArray();
  }

  private static double[] gapPower(double[] samples, PartialSeries series, double[] edges) {
    int frames = Note.frames(Layout.ATTACK_SECONDS);
    Periodogram attack = new Periodogram(samples, -frames / 2, frames);
    double[] power = new double[Math.max(0, edges.length - 1)];
    for (int register = 0; register < power.length; register++) {
      for (int k = (int) edges[register]; k < edges[register + 1]; k++) {
        double from = k == 0 ? Layout.LOWEST_EDGE : k + 0.5 - Layout.GAP / 2;
        power[register] +=
            attack.sum(series.partialHz(from), series.partialHz(k + 0.5 + Layout.GAP / 2));
      }
    }
    return power;
  }
}
