package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.measure.Target;
import dev.tonewood.commuted.design.InstrumentDesign;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;

/**
 * Fits decay, beating and excitation together, by output space mapping (Bandler and others): play
 * every note, anchor a quick sketch to it, take Levenberg-Marquardt steps on the sketch, and play
 * again. Only a design that was really played can be the result.
 */
final class ToneFit {
  private static final int ROUNDS = 6;

  // Real notes stay about this far from any smooth design. Notes that come closer are less noisy,
  // so they are trusted more against the smoothness penalty, and are worth more rounds.
  private static final double ORDINARY_MISMATCH_DB = 3.5;
  private static final double MOST_TRUST = 12;
  private static final double TRUST_FOR_MORE_ROUNDS = 4;
  private static final int MOST_ROUNDS = 10;

  private static final int STEPS_A_ROUND = 3;
  private static final int TRIES_A_STEP = 4;
  private static final double FIRST_DAMPING = 0.02;
  private static final double DAMPING_FACTOR = 5;

  // Beats and the comb of the stroke's position have many local minima. One early round each
  // descends from several starts.
  private static final int POSITION_ROUND = 0;
  private static final double[] POSITION_STARTS_DB = {0, -3, 3};
  private static final int DETUNE_ROUND = 1;
  private static final double[] DETUNE_STARTS_DB = {0, -7, -3.5, 3.5, 7, 11};
  private static final int BODY_ROUND = 2;

  private static final double SHORTENING_DB = -6;
  private static final int SHORTENINGS = 2;

  private final List<Target> targets;
  private final Unknowns unknowns;
  private final Set<Figure> free;
  private Objective objective;

  ToneFit(InstrumentDesign like, List<Target> targets, Set<Figure> free) {
    this.targets = targets;
    this.free = free;
    unknowns = new Unknowns(like);
    objective = new Objective(targets, 1);
  }

  private record Played(double[] values, List<NoteModel> notes) {}

  InstrumentDesign run(DoubleConsumer progress) {
    Played latest = play(unknowns.start());
    Played best = latest;
    double damping = FIRST_DAMPING;
    int rounds = ROUNDS;
    for (int round = 0; round < rounds; round++) {
      // Even a worse design is built on, since playing it has shown where the sketch was wrong.
      Played before = latest;
      latest = next(before, round, damping);
      damping *= cost(latest) < cost(before) ? 1 : DAMPING_FACTOR;
      best = cost(latest) < cost(best) ? latest : best;
      objective = new Objective(targets, trust(best));
      rounds = isClose() ? MOST_ROUNDS : rounds;
      progress.accept((round + 1.0) / rounds);
    }
    return unknowns.design(best.values());
  }

  /** Whether the last run's model reproduces the notes, down to their accidents. */
  boolean isClose() {
    return objective.trust() > TRUST_FOR_MORE_ROUNDS;
  }

  private Played next(Played from, int round, double damping) {
    return switch (round) {
      case POSITION_ROUND -> play(bestDescent(from, Figure.POSITION, POSITION_STARTS_DB, damping));
      case DETUNE_ROUND -> play(bestDescent(from, Figure.DETUNE, DETUNE_STARTS_DB, damping));
      case BODY_ROUND -> shortenBody(play(descend(from.notes(), from.values(), damping)));
      default -> play(descend(from.notes(), from.values(), damping));
    };
  }

  private static double trust(Played played) {
    double mismatchDb =
        played.notes().stream().mapToDouble(NoteModel::mismatchDb).average().orElse(0);
    return Math.max(1, Math.min(MOST_TRUST, Math.pow(ORDINARY_MISMATCH_DB / mismatchDb, 2)));
  }

  private double cost(Played played) {
    return cost(played.notes(), played.values());
  }

  // A sketch does not know how a body's dense modes smear the attack, so this is tried by playing.
  private Played shortenBody(Played start) {
    Played best = start;
    for (int tries = 0; tries < SHORTENINGS; tries++) {
      Played next = play(unknowns.shifted(best.values(), Figure.DENSE_T60, SHORTENING_DB));
      if (cost(next) >= cost(best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  private Played play(double[] values) {
    InstrumentDesign design = unknowns.design(values);
    List<NoteModel> notes =
        targets.parallelStream()
            .map(target -> new NoteModel(target, unknowns, free, values, design, isClose()))
            .toList();
    return new Played(values, notes);
  }

  private double[] step(List<NoteModel> notes, double[] values, double leastDamping) {
    List<double[]> levels = levels(notes, values);
    List<Term[]> slopes = notes.parallelStream().map(note -> note.slopes(values)).toList();
    NormalEquations equations = new NormalEquations(values.length);
    objective.linearise(levels, slopes, equations, values.length);
    unknowns.constrain(equations, values, free);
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
            shiftDb ->
                descend(from.notes(), unknowns.shifted(from.values(), figure, shiftDb), damping))
        .min(Comparator.comparingDouble(values -> cost(from.notes(), values)))
        .orElseThrow();
  }

  private double[] descend(List<NoteModel> notes, double[] start, double damping) {
    double[] values = start;
    for (int step = 0; step < STEPS_A_ROUND; step++) {
      values = step(notes, values, damping);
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
