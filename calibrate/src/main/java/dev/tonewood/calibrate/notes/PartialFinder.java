package dev.tonewood.calibrate.notes;

import dev.tonewood.dsp.signal.Cents;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds a note's partials. A coarse search places the lowest few; each further one is then sought
 * where a robust fit to those below it points, so that phantom partials and hum are passed over.
 */
public final class PartialFinder {
  private static final double LEAST_INHARMONICITY = 1e-6;
  private static final double MOST_INHARMONICITY = 0.04;
  private static final int MOST_PARTIALS = 24;
  private static final int FEWEST_PARTIALS = 4;
  private static final double HIGHEST_HZ = 7000;

  // B k^2. Past it a wound string departs from the law, and the ear tunes by the partials below.
  private static final double MOST_STRETCH = 0.045;

  private static final int COARSE_PARTIALS = 7;
  private static final double COARSE_STEP_CENTS = 6;
  private static final double[] COARSE_STIFFNESS = {1, 0.5, 2, 0.2, 5};
  private static final double REACH_IN_SPACINGS = 0.08;
  private static final double LEAST_PROMINENCE = Math.pow(10, 1.4);
  private static final double LEAST_SHARE_OF_POWER = 1e-8;
  private static final double SCATTER_CENTS = 1.5;
  private static final double MOST_SCATTERS = 4;
  private static final int REWEIGHTINGS = 12;

  // The first moments of a hard stroke are sharp and noisy. Later, beats blur the frequencies.
  private static final double SKIPPED_SECONDS = 0.02;
  private static final double PERIODS = 100;
  private static final double SHORTEST_SECONDS = 0.2;
  private static final double LONGEST_SECONDS = 1.3;

  private final Periodogram spectrum;
  private final double power;

  private record Found(int partial, double hz) {}

  /** Looks at a signal that starts at its onset. */
  public PartialFinder(double[] samples, double guessHz) {
    double seconds = Math.max(SHORTEST_SECONDS, Math.min(LONGEST_SECONDS, PERIODS / guessHz));
    int to = Math.min(samples.length, Note.frames(seconds));
    spectrum = new Periodogram(samples, Note.frames(SKIPPED_SECONDS), to);
    power = spectrum.sum(0, Note.RATE_HZ);
  }

  /** The series whose first partial is within reach of a guess. Its B is the guess if unseen. */
  public PartialSeries find(double guessHz, double reachCents, double guessedInharmonicity) {
    return refine(coarse(guessHz, reachCents, guessedInharmonicity), MOST_PARTIALS);
  }

  /** Fits a series that is nearly right to no more than its lowest few partials. */
  public PartialSeries refine(PartialSeries start, int mostPartials) {
    PartialSeries series = start;
    List<Found> found = new ArrayList<>();
    for (int k = 1; k <= mostPartials && isSought(k, series); k++) {
      double spacing = series.frequencyHz();
      double hz = spectrum.peakHz(series.partialHz(k), REACH_IN_SPACINGS * spacing);
      double floor = spectrum.medianDensity(hz - spacing / 2, hz + spacing / 2);
      if (spectrum.densityAt(hz)
          > Math.max(LEAST_PROMINENCE * floor, LEAST_SHARE_OF_POWER * power / spacing)) {
        found.add(new Found(k, hz));
        series = k >= COARSE_PARTIALS ? fit(found, series) : series;
      }
    }
    return fit(found, series);
  }

  /** The share of the power from the first partial up that lies on every {@code step}th partial. */
  double shareOn(PartialSeries series, int step) {
    double spacing = series.frequencyHz();
    double on = 0;
    for (int k = step; k <= MOST_PARTIALS && series.partialHz(k) < Note.RATE_HZ / 2.0; k += step) {
      double hz = series.partialHz(k);
      on += spectrum.sum(hz - REACH_IN_SPACINGS * spacing, hz + REACH_IN_SPACINGS * spacing);
    }
    double top = series.partialHz(MOST_PARTIALS + 0.5);
    return on / spectrum.sum(spacing / 3, top);
  }

  /** The share of all the power that lies in the span that {@link #shareOn} judges. */
  double shareSeen(PartialSeries series) {
    return spectrum.sum(series.frequencyHz() / 3, series.partialHz(MOST_PARTIALS + 0.5)) / power;
  }

  private static boolean isSought(int partial, PartialSeries series) {
    return partial <= FEWEST_PARTIALS
        || (partial <= MOST_PARTIALS
            && series.partialHz(partial) < HIGHEST_HZ
            && series.inharmonicity() * partial * partial < MOST_STRETCH);
  }

  private PartialSeries coarse(double guessHz, double reachCents, double inharmonicity) {
    PartialSeries best = new PartialSeries(guessHz, inharmonicity);
    double bestScore = 0;
    double step = Cents.toRatio(COARSE_STEP_CENTS) - 1;
    for (double stiffness : COARSE_STIFFNESS) {
      for (double cents = -reachCents; cents <= reachCents; cents += COARSE_STEP_CENTS) {
        double b = Math.min(MOST_INHARMONICITY, stiffness * inharmonicity);
        PartialSeries series = new PartialSeries(guessHz * Cents.toRatio(cents), b);
        double score = 0;
        for (int k = 1; k <= COARSE_PARTIALS; k++) {
          double hz = series.partialHz(k);
          // The fourth root lets weak partials vote.
          score += Math.pow(spectrum.densityAt(spectrum.peakHz(hz, step * hz / 2)), 0.25);
        }
        if (score > bestScore) {
          bestScore = score;
          best = series;
        }
      }
    }
    return best;
  }

  // (f_k / k)^2 is a straight line in k^2. Cauchy weights discount peaks that are off it, and low
  // partials count for less, since the body pulls them about.
  private static PartialSeries fit(List<Found> found, PartialSeries start) {
    if (found.size() < 2) {
      double ratio =
          found.isEmpty() ? 1 : found.get(0).hz() / start.partialHz(found.get(0).partial());
      return new PartialSeries(ratio * start.frequencyHz(), start.inharmonicity(), found.size(), 0);
    }
    PartialSeries series = start;
    for (int round = REWEIGHTINGS; round > 0; round--) {
      double scatter = SCATTER_CENTS * Math.max(1, round / 2.0);
      Line line = new Line();
      int near = 0;
      double squares = 0;
      for (Found peak : found) {
        double k = peak.partial();
        double off = Cents.ofRatio(peak.hz() / series.partialHz(k)) / scatter;
        line.add(k * k, Math.pow(peak.hz() / k, 2), Math.sqrt(k) / (1 + off * off));
        if (Math.abs(off) < MOST_SCATTERS) {
          near++;
          squares += off * off;
        }
      }
      double b =
          Math.max(LEAST_INHARMONICITY, Math.min(MOST_INHARMONICITY, line.slope() / line.at(0)));
      series =
          new PartialSeries(
              Math.sqrt(line.at(1)), b, near, scatter * Math.sqrt(squares / Math.max(1, near)));
    }
    return series;
  }
}
