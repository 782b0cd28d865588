package dev.tonewood.string.loop;

import dev.tonewood.string.StringDesign;
import java.util.Arrays;

/**
 * Fits a sparse filter of next to no phase to the decay of a string's partials.
 *
 * <p>The gain is {@code 1 - c0 - sum of c[d] (1 -+ cos(d w))} over a few distances d. Near taps
 * damp the treble. Far ones shape the low partials one by one, like the ripple filter of Rauhala,
 * Lehtonen and Valimaki, "Multi-ripple loss filter for waveguide piano synthesis" (2005). The taps'
 * sizes sum to less than one, so the loop is stable whatever it is asked for.
 *
 * <p>A tap far ahead would shorten the stretch that a loop can compute at once. It is moved back by
 * one period, where the wave is all but the same.
 */
final class LossFit {
  static final int MOST_PAIRS = 6;

  /** Far distances are multiples of this share of the period, which tells 14 partials apart. */
  private static final double FAR_STEP = 1 / 28.0;

  private static final double NEAR_RATIO = 1.35;

  /** Every partial is fitted up to where this step is more than one. */
  private static final double PARTIAL_RATIO = 1.125;

  private static final int MOST_PARTIALS = 64;
  private static final double HIGHEST_HZ = 20_000;
  private static final double FAINT_ABOVE_HZ = 10_500;

  // The weights of the partials' errors were chosen by hand. Low partials are heard for longest.
  private static final double FUNDAMENTAL_WEIGHT = 4;
  private static final int LOW_PARTIALS = 5;
  private static final double LOW_WEIGHT = 1.6;
  private static final double FAINT_WEIGHT = 0.25;

  /** A partial that loses more on each trip is gone within a few periods anyway. */
  private static final double MOST_NEPERS = 1.5;

  /** The loss at 0 Hz is at least this share of the least partial's, so that no offset lingers. */
  private static final double LEAST_DC_SHARE = 0.25;

  /** A ripple that turns this far between two fitted partials counts there as its mean. */
  private static final double BLURRED_RADIANS = 2.5;

  private final double[] radians = new double[MOST_PARTIALS];
  private final double[] gaps = new double[MOST_PARTIALS];
  private final double[] losses = new double[MOST_PARTIALS];
  private final double[] weights = new double[MOST_PARTIALS];
  private final Split split;
  private final int wholePeriod;
  private final boolean uneven;
  private int count;

  /** Partial k is to die {@code speedUps[k - 1]} times as fast as the string's curve says. */
  LossFit(
      StringDesign string,
      double[] speedUps,
      Dispersion dispersion,
      Split split,
      double sampleRateHz) {
    this.split = split;
    uneven = speedUps.length > 0;
    wholePeriod = (int) Math.round(sampleRateHz / string.frequencyHz());
    double first = 2 * Math.PI * string.frequencyHz() / sampleRateHz;
    double delay = (2 * Math.PI - dispersion.lagAt(first)) / first;
    double periodsATrip = Interpolator.periodsATrip(2 * Math.PI / first);
    int partial = 1;
    do {
      // Where the loop really has this partial.
      double at = (2 * Math.PI * partial - dispersion.lagAt(partial * first)) / delay;
      double hz = at * sampleRateHz / (2 * Math.PI);
      double speedUp = partial <= speedUps.length ? speedUps[partial - 1] : 1;
      double nepers = speedUp * periodsATrip * nepersATrip(string, hz);
      double gain = Math.exp(-Math.min(nepers, partial == 1 ? 2 * MOST_NEPERS : MOST_NEPERS));
      double left = gain / dispersion.gainAt(at);
      double turn = split.radiansAt(at);
      int step = Math.max(1, (int) (partial * PARTIAL_RATIO + 0.5) - partial);

      radians[count] = at;
      gaps[count] = step > 1 ? step * first : 0;
      losses[count] =
          Math.max((1 - gain) / 2, 1 - Math.sqrt(Math.max(0, left * left - turn * turn)));
      weights[count++] = weight(partial, hz) / (1 - gain);
      partial += step;
    } while (count < MOST_PARTIALS
        && partial * string.frequencyHz() < Math.min(HIGHEST_HZ, sampleRateHz / 2));
  }

  /** What a partial at this frequency loses in one period of the string. */
  static double nepersATrip(StringDesign string, double frequencyHz) {
    return Math.log(1000) / (string.t60At(frequencyHz) * string.frequencyHz());
  }

  /**
   * The filter, whose first partial is exact.
   *
   * @param room how many frames it may look ahead
   * @param farthest the greatest distance; beyond {@code room} it looks back up to a period instead
   * @param errorAPair the mean square of relative error in decay that each pair must take away
   */
  Loss solve(int room, int farthest, double errorAPair) {
    double least = losses[0];
    for (int k = 1; k < count; k++) {
      least = Math.min(least, losses[k]);
    }
    double leastFlat = Math.max(LEAST_DC_SHARE * least, split.leastLoss());
    double[] target = new double[count];
    for (int k = 0; k < count; k++) {
      target[k] = weights[k] * Math.max(0, losses[k] - leastFlat);
    }
    int[] distances = distances(farthest);
    double[][] columns = new double[distances.length][];
    for (int j = 0; j < distances.length; j++) {
      columns[j] = distances[j] < 0 ? opposite(columns[j - 1]) : column(distances[j], room);
    }
    double[] shares = SparseFit.solve(columns, target, MOST_PAIRS, errorAPair * count);

    // Scale the shares until the fundamental is exact, but keep the centre tap from going negative.
    double atFundamental = Double.MIN_NORMAL;
    double sum = Double.MIN_NORMAL;
    for (int j = 0; j < distances.length; j++) {
      atFundamental += shares[j] * columns[j][0];
      sum += shares[j];
    }
    double scale = Math.min(Math.min(1, target[0] / atFundamental), (1 - losses[0]) / sum);
    double flat = Math.max(leastFlat, losses[0] - scale * atFundamental / weights[0]);
    Taps taps = Taps.gain(1 - flat - scale * sum);
    for (int j = 1; j < distances.length; j++) {
      if (shares[j] > 0) {
        int distance = Math.abs(distances[j]);
        double gain = Math.copySign(scale * shares[j] / 2, distances[j]);
        taps = taps.withPair(-distance, gain, partner(distance, room), gain);
      }
    }
    return new Loss(split.addedTo(taps), taps.gains.length);
  }

  private static double weight(int partial, double hz) {
    if (partial == 1) {
      return FUNDAMENTAL_WEIGHT;
    }
    if (hz > FAINT_ABOVE_HZ) {
      return FAINT_WEIGHT;
    }
    return partial <= LOW_PARTIALS ? LOW_WEIGHT : 1;
  }

  /**
   * The distances to choose from, after 0, which stands for c0. A negative one follows its positive
   * twin, and stands for negative taps.
   */
  private int[] distances(int farthest) {
    int[] distances = new int[2 * farthest + 1];
    int widestStep = uneven ? (int) Math.max(1, FAR_STEP * wholePeriod) : farthest;
    int found = 1;
    for (int d = 1; d <= farthest; d += Math.min(widestStep, 1 + (int) (d * (NEAR_RATIO - 1)))) {
      distances[found++] = d;
      if (uneven && d >= widestStep) {
        distances[found++] = -d;
      }
    }
    return Arrays.copyOf(distances, found);
  }

  private double[] column(int distance, int room) {
    double[] column = new double[count];
    int partner = partner(distance, room);
    for (int k = 0; k < count; k++) {
      double ripple = 0;
      if (distance > 0 && distance * gaps[k] < BLURRED_RADIANS) {
        ripple = Math.cos(distance * radians[k]);
        ripple = partner == distance ? ripple : (ripple + Math.cos(partner * radians[k])) / 2;
      }
      column[k] = weights[k] * (1 - ripple);
    }
    return column;
  }

  private double[] opposite(double[] column) {
    double[] opposite = new double[count];
    for (int k = 0; k < count; k++) {
      opposite[k] = 2 * weights[k] - column[k];
    }
    return opposite;
  }

  /** The offset of the tap that pairs with the one at {@code -distance}. */
  private int partner(int distance, int room) {
    return distance <= room ? distance : distance - wholePeriod;
  }
}
