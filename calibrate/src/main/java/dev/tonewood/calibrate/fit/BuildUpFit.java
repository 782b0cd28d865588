package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.measure.BuildUp;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.signal.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * Fits the dense modes' decay and attack to how the notes begin. Any change to either gives other
 * peaks and dips, so single trials are noisy. A grid of bodies is played, a smooth surface is laid
 * through the results, and the best point is read from that.
 */
final class BuildUpFit {
  /** The decay is scaled as a whole, and stated at this frequency. */
  private static final double STATED_HZ = 1000;

  private static final double[] TRIED_T60_SECONDS = {0.01, 0.023, 0.052, 0.12};
  private static final double[] TRIED_ATTACK_MS = {0.3, 1.5, 7};
  private static final int MOST_SEEDS_TRIED = 4;
  private static final int STEPS = 60;

  /** What counts as one unit of error: a ratio of rise times, and a difference in the click. */
  private static final double RISE_UNIT = Math.log(1.06);

  private static final double CLICK_UNIT_DB = 0.7;

  /** The attack and the decay can stand in for each other, so leaving the start is penalised. */
  private static final double ATTACK_UNIT = Math.log(2.2);

  private static final double DECAY_UNIT = Math.log(3);

  /** In squared units: about how far one seed's body lies from the surface. */
  private static final double SEED_SCATTER = 6;

  /** A body that errs by less, in squared units, is kept. */
  private static final double CLOSE_ENOUGH = 1;

  private final List<Note> notes;
  private final double[] recorded;

  BuildUpFit(List<Note> notes) {
    this.notes = notes;
    recorded = typical(Note::samples);
  }

  boolean matches(InstrumentDesign design) {
    return error(played(design)) < CLOSE_ENOUGH;
  }

  void apply(Draft draft) {
    InstrumentDesign design = draft.design();
    boolean decayFree = draft.isFree(BodyKeys.REST_T60_SECONDS);
    boolean attackFree = draft.isFree(BodyKeys.ATTACK_MS);
    if (!(decayFree || attackFree)) {
      return;
    }
    double[][] surfaces = surfaces(design);
    double startSeconds = design.get(BodyKeys.REST_T60_SECONDS).geometricAtFrequency(STATED_HZ);
    double startMs = design.get(BodyKeys.ATTACK_MS);
    double least = Double.POSITIVE_INFINITY;
    for (double seconds : decayFree ? between(TRIED_T60_SECONDS) : new double[] {startSeconds}) {
      for (double ms : attackFree ? between(TRIED_ATTACK_MS) : new double[] {startMs}) {
        double[] terms = terms(seconds, ms);
        double cost =
            error(new double[] {dot(surfaces[0], terms), dot(surfaces[1], terms)}) / SEED_SCATTER
                + Math.pow(Math.log(seconds / startSeconds) / DECAY_UNIT, 2)
                + Math.pow(Math.log(ms / startMs) / ATTACK_UNIT, 2);
        if (cost < least) {
          least = cost;
          draft.take(with(design, seconds, ms));
        }
      }
    }
  }

  /** Every note begins with the same few milliseconds of one body, so the seed has a say too. */
  void chooseSeed(Draft draft) {
    double least = error(played(draft.design()));
    int first = draft.design().get(BodyKeys.SEED) % MOST_SEEDS_TRIED;
    for (int seed = first + 1;
        seed <= first + MOST_SEEDS_TRIED && least > CLOSE_ENOUGH && draft.isFree(BodyKeys.SEED);
        seed++) {
      double error = error(played(draft.design().with(BodyKeys.SEED, seed)));
      if (error < least) {
        least = error;
        draft.set(BodyKeys.SEED, seed);
      }
    }
  }

  /** For the rise and for the click, the weights of {@link #terms}. */
  private double[][] surfaces(InstrumentDesign design) {
    int trials = TRIED_T60_SECONDS.length * TRIED_ATTACK_MS.length;
    double[][] terms = new double[trials][];
    double[][] results = new double[2][trials];
    for (int trial = 0; trial < trials; trial++) {
      double seconds = TRIED_T60_SECONDS[trial / TRIED_ATTACK_MS.length];
      double ms = TRIED_ATTACK_MS[trial % TRIED_ATTACK_MS.length];
      double[] result = played(with(design, seconds, ms).with(BodyKeys.SEED, trial));
      terms[trial] = terms(seconds, ms);
      results[0][trial] = result[0];
      results[1][trial] = result[1];
    }
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.setNoIntercept(true);
    double[][] surfaces = new double[2][];
    for (int which = 0; which < 2; which++) {
      regression.newSampleData(results[which], terms);
      surfaces[which] = regression.estimateRegressionParameters();
    }
    return surfaces;
  }

  private double[] played(InstrumentDesign design) {
    Player player = new Player(design);
    return typical(note -> player.play(note, BuildUp.SECONDS));
  }

  /** The logarithm of the rise time, and the click. */
  private double[] typical(Function<Note, double[]> samples) {
    List<BuildUp> all = notes.parallelStream().map(samples).map(BuildUp::of).toList();
    return new double[] {
      Typical.of(all.stream().mapToDouble(each -> Math.log(Math.max(1e-3, each.riseSeconds())))),
      Typical.of(all.stream().mapToDouble(BuildUp::clickDb))
    };
  }

  private double error(double[] played) {
    return Math.pow((played[0] - recorded[0]) / RISE_UNIT, 2)
        + Math.pow((played[1] - recorded[1]) / CLICK_UNIT_DB, 2);
  }

  private static InstrumentDesign with(InstrumentDesign design, double seconds, double attackMs) {
    Curve start = design.get(BodyKeys.REST_T60_SECONDS);
    double factor = seconds / start.geometricAtFrequency(STATED_HZ);
    double[] scaled =
        Arrays.stream(start.values())
            .map(t -> BodyKeys.REST_T60_SECONDS.clamp(factor * t))
            .toArray();
    return design
        .with(BodyKeys.REST_T60_SECONDS, new Curve(start.knots(), scaled))
        .with(BodyKeys.ATTACK_MS, attackMs);
  }

  private static double[] terms(double seconds, double attackMs) {
    double decay = Math.log(seconds);
    double attack = Math.log(attackMs);
    return new double[] {1, decay, attack, decay * attack, decay * decay};
  }

  private static double[] between(double[] tried) {
    double ratio = tried[tried.length - 1] / tried[0];
    double[] steps = new double[STEPS + 1];
    Arrays.setAll(steps, step -> tried[0] * Math.pow(ratio, (double) step / STEPS));
    return steps;
  }

  private static double dot(double[] weights, double[] terms) {
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += weights[i] * terms[i];
    }
    return sum;
  }
}
