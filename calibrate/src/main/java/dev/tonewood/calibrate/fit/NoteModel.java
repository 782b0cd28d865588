package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.measure.Portrait;
import dev.tonewood.calibrate.measure.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Predicts one note's levels near the design that was last played, and their slopes. */
final class NoteModel {
  private static final double NUDGE_DB = 0.2;

  // Keeps the anchor's ratio finite where a sketch has no unevenness at all.
  private static final double LEAST_UNEVEN_DB = 0.5;

  private static final double MOST_SCALE = 100;

  private final Target target;
  private final Unknowns unknowns;
  private final Set<Figure> free;
  private final Sketch sketch;
  private final Portrait played;
  private final Portrait sketched;
  private final double mostScale;

  /** Plays the note, and anchors a sketch of the same values to it. */
  NoteModel(Target target, Unknowns unknowns, Set<Figure> free, double[] values, Player player) {
    this.target = target;
    this.unknowns = unknowns;
    this.free = free;
    played = player.portrait(target);
    sketch = new Sketch(player, target);
    sketched = sketch.of(unknowns.atKey(values, target.note().key()), played.strongest());
    mostScale = MOST_SCALE * opening(played) / opening(sketched);
  }

  double mismatchDb() {
    return target.mismatchDb(played);
  }

  double[] levels(double[] values) {
    return levels(unknowns.atKey(values, target.note().key()));
  }

  /** For each level, how it changes with the unknowns. */
  WeightedSum[] slopes(double[] values) {
    int key = target.note().key();
    Figures figures = unknowns.atKey(values, key);
    double[] base = levels(figures);
    List<WeightedSum> shares = new ArrayList<>();
    List<double[]> nudged = new ArrayList<>();
    for (Figure figure : free) {
      double[] columns = figures.of(figure);
      for (int column = 0; column < columns.length; column++) {
        double kept = columns[column];
        columns[column] = figure.fromDb(figure.toDb(kept) + NUDGE_DB);
        nudged.add(levels(figures));
        shares.add(unknowns.of(figure).at(key, column));
        columns[column] = kept;
      }
    }
    int[] indices = shares.stream().flatMapToInt(share -> Arrays.stream(share.indices())).toArray();
    WeightedSum[] slopes = new WeightedSum[base.length];
    for (int level = 0; level < base.length; level++) {
      double[] factors = new double[indices.length];
      int next = 0;
      for (int i = 0; i < shares.size(); i++) {
        for (double share : shares.get(i).factors()) {
          factors[next++] = share * (nudged.get(i)[level] - base[level]) / NUDGE_DB;
        }
      }
      slopes[level] = new WeightedSum(indices, factors);
    }
    return slopes;
  }

  private double[] levels(Figures figures) {
    Portrait guess = sketch.of(figures, played.strongest());
    for (int band = 0; band < guess.power().length; band++) {
      anchor(guess.power()[band], played.power()[band], sketched.power()[band]);
    }
    anchor(guess.gapPower(), played.gapPower(), sketched.gapPower());
    double uneven =
        played.unevenDb()
            * (guess.unevenDb() + LEAST_UNEVEN_DB)
            / (sketched.unevenDb() + LEAST_UNEVEN_DB);
    return target.levels(new Portrait(guess.power(), guess.gapPower(), guess.strongest(), uneven));
  }

  private static double opening(Portrait portrait) {
    return Arrays.stream(portrait.power()).mapToDouble(bySpan -> bySpan[1]).sum();
  }

  // What the sketch misses by far, such as leakage into a silent cell, is added and not scaled.
  private void anchor(double[] guess, double[] played, double[] sketched) {
    for (int i = 0; i < guess.length; i++) {
      double scale = Math.min(mostScale, played[i] / (sketched[i] + Double.MIN_NORMAL));
      guess[i] = scale * guess[i] + Math.max(0, played[i] - scale * sketched[i]);
    }
  }
}
