package dev.tonewood.body.series;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.body.fit.TailFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A table and the resonators that follow it.
 *
 * @param error the energy of what they miss, measured by playing them
 * @param noiseGain how much louder, against the sound, white noise in the table comes out
 */
public record SeriesDesign(
    double[] table, SeriesResonators resonators, double error, double noiseGain) {
  /** The book's zeros, A(z/r), are this much wider than their poles. */
  public static final double ISOLATION_HZ = 60;

  /** Crowded modes multiply their gains, and need narrower zeros. */
  private static final double CROWDED_ISOLATION_HZ = 15;

  /** How far from its pole a zero of the model may lie: first the farthest, then safer ones. */
  private static final double[] REACHES_HZ = {1000, 150, 50};

  /** 25 dB. The strings between table and resonators round to floats, and are not quite linear. */
  private static final double MOST_NOISE_GAIN = 316;

  /** Beside a table this long, the cost of the book's zeros is nothing. */
  private static final double LONG_SECONDS = 1.5;

  /** The zeros of a very short head are sought no farther apart than this. */
  private static final double WIDEST_SPACING_HZ = 100;

  /** A design whose error is within this share of an exact head's cannot be bettered. */
  private static final double SLACK = 0.004;

  /** The design with the least error for a table of the given length. */
  public static SeriesDesign of(FitTarget target, List<Pole> poles, int frames) {
    double[] head = Arrays.copyOf(target.response(), frames);
    int length = target.response().length;
    if (poles.isEmpty() || frames >= length) {
      double[] table = Arrays.stream(head).map(x -> (float) x).toArray();
      return measured(target, table, new SeriesResonators(List.of()));
    }
    TailFit fit = target.fit(poles, frames);
    int longFrames = (int) (LONG_SECONDS * target.rateHz());
    List<SeriesDesign> designs = new ArrayList<>();
    for (SeriesResonators resonators : choices(fit, head, target.rateHz(), frames < longFrames)) {
      SeriesDesign design =
          measured(target, TableSolver.solve(fit, head, resonators, longFrames), resonators);
      if (design.noiseGain <= MOST_NOISE_GAIN && design.error <= (1 + SLACK) * fit.error()) {
        return design;
      }
      designs.add(design);
    }
    return designs.stream()
        .min(
            Comparator.comparingDouble((SeriesDesign d) -> Math.max(d.noiseGain, MOST_NOISE_GAIN))
                .thenComparingDouble(SeriesDesign::error))
        .orElseThrow();
  }

  /** The same design, measured against another response. */
  SeriesDesign against(FitTarget target) {
    return measured(target, table, resonators);
  }

  private static Set<SeriesResonators> choices(
      TailFit fit, double[] head, double rateHz, boolean seeksZeros) {
    SeriesResonators isolated = SeriesResonators.isolated(fit.poles(), ISOLATION_HZ, rateHz);
    Set<SeriesResonators> choices = new LinkedHashSet<>();
    if (seeksZeros) {
      List<Pole> zeros = ModelZeros.near(head, fit, 2 * Math.PI * WIDEST_SPACING_HZ / rateHz);
      for (double reachHz : REACHES_HZ) {
        choices.add(ZeroPairing.pair(isolated, zeros, reachHz, rateHz));
      }
    }
    choices.add(isolated);
    choices.add(SeriesResonators.isolated(fit.poles(), CROWDED_ISOLATION_HZ, rateHz));
    return choices;
  }

  private static SeriesDesign measured(
      FitTarget target, double[] table, SeriesResonators resonators) {
    double[] response = target.response();
    double error = Energy.between(response, resonators.play(table, response.length));
    int second = (int) Math.min(response.length, target.rateHz());
    double gain = Energy.of(resonators.play(new double[] {1}, second));
    return new SeriesDesign(
        table, resonators, error, gain * Energy.of(table) / Energy.of(response));
  }
}
