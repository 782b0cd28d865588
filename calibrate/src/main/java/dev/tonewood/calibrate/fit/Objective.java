package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.measure.Target;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the fit makes small: every note's differences in level, under a loss that grows only
 * linearly for large ones, plus the differences in the typical value of each trait. Beats and
 * knocks differ at random from note to note, so a fit to single notes alone would smooth them away.
 */
final class Objective {
  /** Differences beyond this count in proportion, and not by their square. */
  private static final double SOFTNESS_DB = 1.5;

  /** The cells of one partial err together, so each is worth less than a free measurement. */
  private static final double CELL_WEIGHT = 0.12;

  /** For each note, by trait: unevenness, attack noise, brightness and sustain. */
  private static final double[] TYPICAL_WEIGHTS = {10, 0.5, 2, 0.5};

  private final List<Target> targets;
  private final double[] noteWeights;
  private final double totalWeight;
  private final double trust;

  /** The trust says how much more these notes count than ordinary recordings do. */
  Objective(List<Target> targets, double trust) {
    this.targets = targets;
    this.trust = trust;
    noteWeights = new double[targets.size()];
    // Strokes of one key share its accidents, so three of them are not worth three keys.
    Arrays.setAll(
        noteWeights,
        n ->
            1
                / Math.sqrt(
                    (double)
                        targets.stream()
                            .filter(other -> other.note().key() == targets.get(n).note().key())
                            .count()));
    totalWeight = Arrays.stream(noteWeights).sum();
  }

  double trust() {
    return trust;
  }

  /** The cost of the model's levels, given note by note. */
  double cost(List<double[]> levels) {
    double cost = 0;
    for (int n = 0; n < targets.size(); n++) {
      for (int i = 0; i < levels.get(n).length; i++) {
        double error = levels.get(n)[i] - targets.get(n).levels()[i];
        cost += weight(n, i) * SOFTNESS_DB * Math.hypot(SOFTNESS_DB, error);
      }
    }
    for (int trait = 0; trait < Target.TRAITS; trait++) {
      cost += totalWeight * TYPICAL_WEIGHTS[trait] * Math.pow(typicalError(levels, trait), 2) / 2;
    }
    return cost;
  }

  /** Adds the cost's local quadratic, by iterative reweighting. */
  void linearise(
      List<double[]> levels, List<WeightedSum[]> slopes, NormalEquations equations, int unknowns) {
    for (int n = 0; n < targets.size(); n++) {
      for (int i = 0; i < levels.get(n).length; i++) {
        double error = levels.get(n)[i] - targets.get(n).levels()[i];
        equations.add(
            slopes.get(n)[i], error, weight(n, i) * SOFTNESS_DB / Math.hypot(SOFTNESS_DB, error));
      }
    }
    for (int trait = 0; trait < Target.TRAITS; trait++) {
      double[] factors = new double[unknowns];
      double[] shares = middleShares(levels, trait);
      for (int n = 0; n < shares.length; n++) {
        WeightedSum slope = slopes.get(n)[index(n, trait)];
        for (int i = 0; i < slope.indices().length; i++) {
          factors[slope.indices()[i]] += shares[n] * slope.factors()[i];
        }
      }
      WeightedSum typical = new WeightedSum(IntStream.range(0, unknowns).toArray(), factors);
      equations.add(typical, typicalError(levels, trait), totalWeight * TYPICAL_WEIGHTS[trait]);
    }
  }

  /** A trait's value in the middle of the notes. */
  double typical(List<double[]> levels, int trait) {
    double[] shares = middleShares(levels, trait);
    return IntStream.range(0, shares.length)
        .mapToDouble(n -> shares[n] * levels.get(n)[index(n, trait)])
        .sum();
  }

  /** How far that is from the recordings'. */
  double typicalError(List<double[]> levels, int trait) {
    return typical(levels, trait) - typical(targets.stream().map(Target::levels).toList(), trait);
  }

  // A smooth median: the shares rise and fall with rank, as a bell.
  private double[] middleShares(List<double[]> levels, int trait) {
    List<Integer> ranked =
        IntStream.range(0, targets.size())
            .filter(n -> weight(n, index(n, trait)) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(n -> levels.get(n)[index(n, trait)]))
            .toList();
    double[] shares = new double[targets.size()];
    for (int rank = 0; rank < ranked.size(); rank++) {
      shares[ranked.get(rank)] = Math.pow(Math.sin(Math.PI * (rank + 0.5) / ranked.size()), 4);
    }
    double sum = Math.max(Double.MIN_NORMAL, Arrays.stream(shares).sum());
    return Arrays.stream(shares).map(share -> share / sum).toArray();
  }

  private int index(int note, int trait) {
    return targets.get(note).levels().length - Target.TRAITS + trait;
  }

  private double weight(int note, int level) {
    return trust * CELL_WEIGHT * noteWeights[note] * targets.get(note).weights()[level];
  }
}
