package dev.tonewood.calibrate.measure;

import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.PartialSeries;
import dev.tonewood.calibrate.notes.Periodogram;

/**
 * One note, measured.
 *
 * @param power the mean square, by band and span
 * @param gapPower the mean square between the partials in the attack, by register
 * @param strongest the numbers of the strongest partials
 * @param unevenDb how far those partials stray from a steady decay: beats, and two stages
 */
public record Portrait(double[][] power, double[] gapPower, int[] strongest, double unevenDb) {
  // Of a partial's spacing: how gradually one band gives way to the next.
  private static final double CROSSOVER = 0.2;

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
    StrongPartials strong = StrongPartials.of(samples, envelopes, series, layout);
    double seconds = (double) samples.length / Note.RATE_HZ;
    double unevenDb =
        strong.envelopes().stream()
            .mapToDouble(envelope -> Unevenness.of(envelope::at, seconds))
            .average()
            .orElse(0);
    return new Portrait(power, gapPower(samples, series, gapEdges), strong.numbers(), unevenDb);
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
