package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.design.Strings.Fretted;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.string.StringDesign;
import java.util.Arrays;

/**
 * How a note changes when it is played higher up the neck, on a heavier string.
 *
 * <p>At a given pitch, inharmonicity grows as the square of a plain string's diameter and falls as
 * the fourth power of its length (Fletcher, "Normal vibration frequencies of a stiff piano string",
 * 1964). The plucking hand stays where it is, so it lies further along the shorter string.
 */
final class Gauges {
  /** Only the core of a wound string bends. From Woodhouse's figures for a guitar's D and G. */
  private static final double WOUND_STIFFNESS = 0.15;

  /** The formulas assume one material. These limits keep an odd set of strings plausible. */
  private static final double LEAST_STIFFENING = 1.2;

  private static final double MOST_STIFFENING = 8;

  /** The loss from bending sets in between the first partial and this one. */
  private static final int DULLED_PARTIAL = 7;

  private static final double MIDDLE = 0.5;

  private Gauges() {}

  /** A note that was designed for the string {@code home}, as it sounds on {@code other}. */
  static StringDesign moved(StringDesign string, Fretted home, Fretted other) {
    double shortening = Cents.semitoneRatio(home.openKey() - other.openKey());
    double stiffening = stiffness(other) / stiffness(home) * Math.pow(shortening, 4);
    stiffening = Math.max(LEAST_STIFFENING, Math.min(MOST_STIFFENING, stiffening));

    // Bending is only a part of a high partial's loss, so that grows more slowly than stiffness.
    double dulling = Math.cbrt(stiffening);
    return new StringDesign(
        string.frequencyHz(),
        string.inharmonicity() * stiffening,
        dulled(string, dulling),
        Math.min(MIDDLE, string.position() * shortening));
  }

  private static Curve dulled(StringDesign string, double dulling) {
    double[] given = string.t60Seconds().knots();
    double[] knots = Arrays.copyOf(given, given.length + 2);
    knots[given.length] = string.frequencyHz();
    knots[given.length + 1] = string.partialHz(DULLED_PARTIAL);
    Arrays.sort(knots);
    double[] seconds = new double[knots.length];
    int count = 0;
    for (double hz : knots) {
      if (count == 0 || hz > knots[count - 1]) {
        double share = (hz / string.frequencyHz() - 1) / (DULLED_PARTIAL - 1);
        knots[count] = hz;
        seconds[count++] = string.t60At(hz) / (1 + (dulling - 1) * Math.max(0, Math.min(1, share)));
      }
    }
    return new Curve(Arrays.copyOf(knots, count), Arrays.copyOf(seconds, count));
  }

  private static double stiffness(Fretted string) {
    return string.gaugeMm() * string.gaugeMm() * (string.wound() ? WOUND_STIFFNESS : 1);
  }
}
