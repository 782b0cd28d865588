package dev.tonewood.string.loop;

import dev.tonewood.string.StringDesign;
import java.util.Arrays;

/**
 * Fits a sparse filter of next to no phase to a string's decay times.
 *
 * <p>The gain is {@code 1 - c0 - sum of c[d] (1 - cos(d w))} over a few distances d. Near taps damp
 * the treble, and far ones shape the low partials of a long string, as in the ripple filter of
 * Rauhala, Lehtonen and Valimaki. No tap is negative and together they sum to less than one, so the
 * loop is stable whatever it is asked for.
 *
 * <p>A tap far ahead would shorten the stretch that a loop can compute at once. It is moved back by
 * one period, where the wave is all but the same.
 */
final class LossFit {
  static final int MOST_DISTANCES = 6;
  private static final double DISTANCE_RATIO = 1.25;

  /** A pair of taps must earn its time by this much mean square of relative error in decay. */
  private static final double ERROR_A_PAIR = 0.005;

  /** Every partial is fitted up to where this step is more than one. */
  private static final double PARTIAL_RATIO = 1.1;

  private static final int MOST_PARTIALS = 100;
  private static final double HIGHEST_HZ = 20_000;
  private static final double FAINT_ABOVE_HZ = 10_500;
  private static final double FAINT_WEIGHT = 0.25;
  private static final double FUNDAMENTAL_WEIGHT = 6;

  /** The next few partials outlast the others, so their decay is heard for longer. */
  private static final int LOW_PARTIALS = 5;

  private static final double LOW_WEIGHT = 1.6;

  /** A partial that loses more on each trip is gone within a few periods anyway. */
  private static final double MOST_NEPERS = 1.5;

  /** The loss at 0 Hz is at least this share of the fundamental's, so that no offset lingers. */
  private static final double LEAST_DC_SHARE = 0.25;

  private final double[] radians = new double[MOST_PARTIALS];
  private final double[] losses = new double[MOST_PARTIALS];
  private final double[] weights = new double[MOST_PARTIALS];
  private final int room;
  private final int wholePeriod;
  private int count;

  private LossFit(StringDesign string, Dispersion dispersion, double sampleRateHz, int room) {
    this.room = room;
    wholePeriod = (int) Math.round(sampleRateHz / string.frequencyHz());
    double first = 2 * Math.PI * string.frequencyHz() / sampleRateHz;
    double delay = (2 * Math.PI - dispersion.lagAt(first)) / first;
    double periodsATrip = Interpolator.periodsATrip(2 * Math.PI / first);
    int partial = 1;
    do {
      // Where the loop really has this partial.
      double at = (2 * Math.PI * partial - dispersion.lagAt(partial * first)) / delay;
      double hz = at * sampleRateHz / (2 * Math.PI);
      double nepers = periodsATrip * nepersATrip(string, hz);
      double gain = Math.exp(-Math.min(nepers, partial == 1 ? 2 * MOST_NEPERS : MOST_NEPERS));

      radians[count] = at;
      losses[count] = Math.max((1 - gain) / 2, 1 - gain / dispersion.gainAt(at));
      weights[count++] = weight(partial, hz) / (1 - gain);
      partial = Math.max(partial + 1, (int) (partial * PARTIAL_RATIO + 0.5));
    } while (count < MOST_PARTIALS
        && partial * string.frequencyHz() < Math.min(HIGHEST_HZ, sampleRateHz / 2));
  }

  /**
   * The loss filter to go with {@code dispersion}.
   *
   * @param room how many frames it may look ahead
   * @param farthest the greatest distance; beyond {@code room} it looks back up to a period instead
   */
  static Taps of(
      StringDesign string, Dispersion dispersion, double sampleRateHz, int room, int farthest) {
    return new LossFit(string, dispersion, sampleRateHz, room).solve(distances(farthest));
  }

  /** What a partial at this frequency loses in one period of the string. */
  static double nepersATrip(StringDesign string, double frequencyHz) {
    return Math.log(1000) / (string.t60At(frequencyHz) * string.frequencyHz());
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

  /** The distances to choose from, after 0, which stands for c0. */
  private static int[] distances(int farthest) {
    int[] distances = new int[farthest + 1];
    int count = 1;
    for (int d = 1; d <= farthest; d = Math.max(d + 1, (int) (d * DISTANCE_RATIO))) {
      distances[count++] = d;
    }
    distances[count - 1] = farthest;
    return Arrays.copyOf(distances, count);
  }

  private Taps solve(int[] distances) {
    double leastDc = LEAST_DC_SHARE * losses[0];
    double[] target = new double[count];
    for (int k = 0; k < count; k++) {
      target[k] = weights[k] * (losses[k] - leastDc);
    }
    double[][] columns = new double[distances.length][];
    for (int j = 0; j < distances.length; j++) {
      columns[j] = column(distances[j]);
    }
    double[] shares = SparseFit.solve(columns, target, MOST_DISTANCES, ERROR_A_PAIR * count);

    // Scale the shares until the fundamental is exact, but keep the centre tap from going negative.
    double atFundamental = 0;
    double sum = 0;
    for (int j = 0; j < distances.length; j++) {
      atFundamental += shares[j] * columns[j][0];
      sum += shares[j];
    }
    double scale = Math.min(Math.min(1, target[0] / atFundamental), (1 - losses[0]) / sum);
    double flat = losses[0] - scale * atFundamental / weights[0];
    return taps(distances, shares, scale, 1 - flat - scale * sum);
  }

  private double[] column(int distance) {
    double[] column = new double[count];
    int partner = partner(distance);
    for (int k = 0; k < count; k++) {
      double cosine = Math.cos(distance * radians[k]);
      double other = partner == distance ? cosine : Math.cos(partner * radians[k]);
      column[k] = weights[k] * (distance == 0 ? 1 : 1 - (cosine + other) / 2);
    }
    return column;
  }

  /** The offset of the tap that pairs with the one at {@code -distance}. */
  private int partner(int distance) {
    return distance <= room ? distance : distance - wholePeriod;
  }

  private Taps taps(int[] distances, double[] shares, double scale, double centre) {
    Taps taps = Taps.gain(centre);
    for (int j = 1; j < distances.length; j++) {
      if (shares[j] > 0) {
        double gain = scale * shares[j] / 2;
        taps = taps.with(1, -distances[j], gain).with(1, partner(distances[j]), gain);
      }
    }
    return taps;
  }
}
