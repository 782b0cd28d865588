package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.design.Strings.Fretted;
import dev.tonewood.string.StringDesign;

/**
 * How a note changes when it is played higher up the neck, on a heavier string.
 *
 * <p>At a given pitch, inharmonicity grows as the square of a plain string's diameter and falls as
 * the fourth power of its length (Fletcher). The plucking hand stays where it is, so it lies
 * further along the shorter string.
 */
final class Gauges {
  /** Only the core of a wound string bends. From Woodhouse's figures for a guitar's D and G. */
  private static final double WOUND_STIFFNESS = 0.15;

  /** The formulas assume one material. These limits keep an odd set of strings plausible. */
  private static final double LEAST_STIFFENING = 1.2;

  private static final double MOST_STIFFENING = 8;

  /** The partials over which the loss from bending sets in. */
  private static final int PARTIALS = 6;

  private static final double MIDDLE = 0.5;

  private Gauges() {}

  /** A note that was designed for the string {@code home}, as it sounds on {@code other}. */
  static StringDesign moved(StringDesign string, Fretted home, Fretted other) {
    double shortening = Math.pow(2, (home.openKey() - other.openKey()) / 12.0);
    double stiffening = stiffness(other) / stiffness(home) * Math.pow(shortening, 4);
    stiffening = Math.max(LEAST_STIFFENING, Math.min(MOST_STIFFENING, stiffening));

    // Bending is only a part of a high partial's loss, so that grows more slowly than stiffness.
    double dulling = Math.cbrt(stiffening);
    double[] speedUps = new double[PARTIALS];
    for (int k = 0; k < PARTIALS; k++) {
      speedUps[k] = 1 + (dulling - 1) * k / PARTIALS;
    }
    return new StringDesign(
        string.frequencyHz(),
        string.inharmonicity() * stiffening,
        PartialDecays.hastened(string, speedUps, dulling),
        Math.min(MIDDLE, string.position() * shortening));
  }

  private static double stiffness(Fretted string) {
    return string.gaugeMm() * string.gaugeMm() * (string.wound() ? WOUND_STIFFNESS : 1);
  }
}
