package dev.tonewood.calibrate.notes;

import dev.tonewood.dsp.signal.Cents;

/**
 * Where a stiff string's partials lie: partial k at k f0 sqrt(1 + B k^2), after Harvey Fletcher.
 *
 * @param frequencyHz the first partial
 * @param inharmonicity B
 * @param partialsFound how many partials stood clear of the noise and on the series
 * @param scatterCents how far those partials lie from it, as an RMS
 */
public record PartialSeries(
    double frequencyHz, double inharmonicity, int partialsFound, double scatterCents) {

  /** A series that was stated, not measured. */
  public PartialSeries(double frequencyHz, double inharmonicity) {
    this(frequencyHz, inharmonicity, 0, 0);
  }

  /** The standard error of B, as a share of it: that of a line's slope through the partials. */
  public double inharmonicityError() {
    double stretchCents =
        Cents.ofRatio(Math.sqrt(1 + inharmonicity * partialsFound * partialsFound));
    return partialsFound < 3
        ? 1
        : scatterCents / stretchCents * Math.sqrt(12.0 / (partialsFound - 2));
  }

  /** The frequency of a partial, counted from 1. A fraction gives a place between two. */
  public double partialHz(double partial) {
    double stretch = (1 + inharmonicity * partial * partial) / (1 + inharmonicity);
    return partial * frequencyHz * Math.sqrt(stretch);
  }

  /** The inverse of {@link #partialHz}. */
  public double partialAt(double hz) {
    double square = hz * hz / (frequencyHz * frequencyHz) * (1 + inharmonicity);
    return Math.sqrt(2 * square / (1 + Math.sqrt(1 + 4 * inharmonicity * square)));
  }
}
