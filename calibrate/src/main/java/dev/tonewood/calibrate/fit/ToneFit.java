package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.measure.Target;
import dev.tonewood.commuted.design.InstrumentDesign;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Fits decay and excitation together, by output space mapping (Bandler et al., "Space mapping: the
 * state of the art", 2004): play every note, anchor a quick sketch to it, take Levenberg-Marquardt
 * steps on the sketch, and play again. Only a design that was really played can be the result.
 */
final class ToneFit {
  // Real notes stay about this far from any smooth design. Notes that come closer are less noisy,
  // so they are trusted more against the smoothness penalty, and are worth more rounds.
  private static final double ORDINARY_MISMATCH_DB = 3.5;
  private static final double MOST_TRUST = 12;
  private static final double CLOSE_TRUST = 4;

  private static final int STEPS_A_ROUND = 3;
  private static final int TRIES_A_STEP = 4;
  private static final double FIRST_DAMPING = 0.02;
  private static final double DAMPING_FACTOR = 5;

  // The comb of the stroke's position has many local minima, so the first round descends from
  // several starts.
  private static final double[] POSITION_STARTS_DB = {0, -3, 3};

  private static final Set<Figure> AFTERSOUND =
      EnumSet.of(Figure.AFTERSOUND_RATIO, Figure.AFTERSOUND);

  /** Each is a ratio of decay times and a level in dB. */
  private static final double[][] AFTERSOUNDS_TRIED = {{3, -5}, {3.5, -15}, {5, -10}, {7, -18}};

  private static final double CLOSE_UNEVEN_DB = 0.6;

  private final List<Target> targets;
  private final Unknowns unknowns;
  private final Set<Figure> free;
  private Objective objective;
  private InstrumentDesign base;
  private double[] reached;
  private double unevenErrorDb;
  private int round;

  ToneFit(InstrumentDesign like, List<Target> targets, Set<Figure> free) {
    this.targets = targets;
    this.free = free;
    unknowns = new Unknowns(like);
    objective = new Objective(targets, 1);
    base = like;
    reached = unknowns.start();
  }

  private record Played(double[] values, List<NoteModel> notes, Set<Figure> free) {}

  /**
   * Goes on from where it was for some rounds. The figures that it does not fit are the design's.
   */
  void run(InstrumentDesign design, int rounds, Runnable afterRound) {
    base = design;
    Played latest = play(reached, free);
    Played best = latest;
    double damping = FIRST_DAMPING;
    for (int end = round + rounds; round < end; round++) {
      // Even a worse design is built on, since playing it has shown where the sketch was wrong.
      Played before = latest;
      latest = play(next(before, damping), free);
      damping *= cost(latest) < cost(before) ? 1 : DAMPING_FACTOR;
      best = cost(latest) < cost(best) ? latest : best;
      objective = new Objective(targets, trust(best));
      afterRound.run();
    }
    reached = best.values();
    unevenErrorDb = unevenErrorDb(best);
  }

  /**
   * The sketch knows little of how the two sounds of a string beat, and can settle on an aftersound
   * that leaves the decay too even. If so, others are played, each with a decay fitted to it.
   *
   * @return whether any was tried
   */
  boolean tryOtherAftersounds() {
    if (!free.containsAll(AFTERSOUND) || Math.abs(unevenErrorDb) < CLOSE_UNEVEN_DB) {
      return false;
    }
    Set<Figure> rest = EnumSet.copyOf(free);
    rest.removeAll(AFTERSOUND);
    Played best = play(reached, rest);
    for (double[] pair : AFTERSOUNDS_TRIED) {
      double[] values = unknowns.levelled(reached, Figure.AFTERSOUND_RATIO, pair[0]);
      Played tried = play(unknowns.levelled(values, Figure.AFTERSOUND, pair[1]), rest);
      tried = play(descend(tried, tried.values(), FIRST_DAMPING), rest);
      best = cost(tried) < cost(best) ? tried : best;
    }
    reached = best.values();
    return true;
  }

  private double unevenErrorDb(Played played) {
    return objective.typicalError(levels(played.notes(), played.values()), Target.UNEVENNESS);
  }

  /** A design with the best figures so far. */
  InstrumentDesign into(InstrumentDesign design) {
    return unknowns.design(design, reached);
  }

  /** Whether the last run's model reproduces the notes, down to their accidents. */
  boolean isClose() {
    return objective.trust() > CLOSE_TRUST;
  }

  private double[] next(Played from, double damping) {
    if (round == 0 && free.contains(Figure.POSITION)) {
      return bestDescent(from, Figure.POSITION, POSITION_STARTS_DB, damping);
    }
    return descend(from, from.values(), damping);
  }

  private static double trust(Played played) {
    double mismatchDb =
        played.notes().stream().mapToDouble(NoteModel::mismatchDb).average().orElse(0);
    return Math.max(1, Math.min(MOST_TRUST, Math.pow(ORDINARY_MISMATCH_DB / mismatchDb, 2)));
  }

  private double cost(Played played) {
    return cost(played.notes(), played.values());
  }

  private Played play(double[] values, Set<Figure> moving) {
    Player player = new Player(unknowns.design(base, values), isClose());
    List<NoteModel> notes =
        targets.parallelStream()
            .map(target -> new NoteModel(target, unknowns, moving, values, player))
            .toList();
    return new Played(values, notes, moving);
  }

  private double[] step(Played from, double[] values, double leastDamping) {
    List<NoteModel> notes = from.notes();
    List<double[]> levels = levels(notes, values);
    List<WeightedSum[]> slopes = notes.parallelStream().map(note -> note.slopes(values)).toList();
    NormalEquations equations = new NormalEquations(values.length);
    objective.linearise(levels, slopes, equations, values.length);
    unknowns.constrain(equations, values, from.free());
    double cost = objective.cost(levels) + unknowns.penalty(values);
    for (int tries = 0; tries < TRIES_A_STEP; tries++) {
      double[] next =
          unknowns.limited(
              equations.step(
                  values, objective.trust() * leastDamping * Math.pow(DAMPING_FACTOR, tries)));
      if (cost(notes, next) < cost) {
        return next;
      }
    }
    return values;
  }

  private double[] bestDescent(Played from, Figure figure, double[] shiftsDb, double damping) {
    return Arrays.stream(shiftsDb)
        .mapToObj(
            shiftDb -> descend(from, unknowns.shifted(from.values(), figure, shiftDb), damping))
        .min(Comparator.comparingDouble(values -> cost(from.notes(), values)))
        .orElseThrow();
  }

  private double[] descend(Played from, double[] start, double damping) {
    double[] values = start;
    for (int step = 0; step < STEPS_A_ROUND; step++) {
      values = step(from, values, damping);
    }
    return values;
  }

  private double cost(List<NoteModel> notes, double[] values) {
    return objective.cost(levels(notes, values)) + unknowns.penalty(values);
  }

  private static List<double[]> levels(List<NoteModel> notes, double[] values) {
    return notes.parallelStream().map(note -> note.levels(values)).toList();
  }
}
