package dev.tonewood.dsp.modal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Decides which of a cascade's poles to part. Poles that nearly coincide have huge residues that
 * cancel, so they stay together, as a repeated pole does.
 */
final class Expansion {
  /** How close poles must be to stay together, in their margins. Each is tried in turn. */
  private static final double[] REACHES = {0, 1e-3, 0.03, 0.3, 1, 3};

  /** Terms this many times larger than their sum leave rounding errors near -200 dB. */
  private static final double HARMLESS_CANCELLATION = 1e4;

  /** Beyond this the errors could pass -120 dB. */
  private static final double WORST_CANCELLATION = 1e8;

  /** That limit has this much to spare once the poles' own rounding is counted. */
  private static final double MODE_ALLOWANCE = 10;

  private final Cascade cascade;
  private final Plane plane;
  private final List<Complex> poles;

  Expansion(Cascade cascade) {
    this.cascade = cascade;
    this.plane = cascade.plane;
    this.poles = cascade.poles;
  }

  /** Every complex term. */
  List<Term> terms() {
    return termsOf(groups());
  }

  /** One term for each pole, or a refusal if poles are repeated or nearly so. */
  List<Term> simpleTerms() {
    List<List<Integer>> groups = groupsWithin(0);
    for (List<Integer> group : groups) {
      if (group.size() > 1) {
        throw new IllegalArgumentException(
            "the pole " + poles.get(group.get(0)) + " is repeated, so it is no sum of modes");
      }
    }
    List<Term> terms = termsOf(groups);
    // A mode states its pole anew, in hertz, and that rounding no longer cancels.
    requirePrecise(terms, cancellation(terms, true) / MODE_ALLOWANCE);
    return terms;
  }

  /**
   * The terms of groups that hold their own conjugates, each conjugate straight after its pole.
   * Lone real poles are paired. Any two terms from an even place on then sum to a real fraction.
   */
  List<List<Term>> realGroups() {
    List<List<Term>> result = new ArrayList<>();
    List<Integer> lone = new ArrayList<>();
    for (List<Integer> group : groups()) {
      List<Integer> closed = withConjugates(group);
      if (closed.size() == 1) {
        lone.add(closed.get(0));
      } else if (!closed.isEmpty()) {
        result.add(cascade.termsOf(closed));
      }
    }
    lone.sort(Comparator.comparingDouble(index -> -poles.get(index).re()));
    for (int i = 0; i < lone.size(); i += 2) {
      result.add(cascade.termsOf(lone.subList(i, Math.min(i + 2, lone.size()))));
    }
    return result;
  }

  /** Pairs first, then real poles; empty for a group below the axis, which its mirror covers. */
  private List<Integer> withConjugates(List<Integer> group) {
    List<Integer> closed = new ArrayList<>();
    for (int index : group) {
      if (poles.get(index).im() > 0) {
        closed.addAll(0, List.of(index, index + 1));
      } else if (poles.get(index).im() == 0) {
        closed.add(index);
      }
    }
    return closed;
  }

  private List<List<Integer>> groups() {
    List<List<Integer>> best = groupsWithin(0);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < REACHES.length && least > HARMLESS_CANCELLATION; i++) {
      List<List<Integer>> groups = groupsWithin(REACHES[i]);
      double cancellation = cancellation(termsOf(groups), false);
      if (cancellation < least / 2) {
        least = cancellation;
        best = groups;
      }
    }
    requirePrecise(termsOf(best), least);
    return best;
  }

  private List<List<Integer>> groupsWithin(double reach) {
    List<List<Integer>> groups = new ArrayList<>();
    boolean[] taken = new boolean[poles.size()];
    for (int first = 0; first < taken.length; first++) {
      if (taken[first]) {
        continue;
      }
      List<Integer> group = new ArrayList<>(List.of(first));
      for (int member = 0; member < group.size(); member++) {
        Complex pole = poles.get(group.get(member));
        for (int other = first + 1; other < taken.length; other++) {
          if (!taken[other] && areWithin(reach, pole, poles.get(other))) {
            taken[other] = true;
            group.add(other);
          }
        }
      }
      groups.add(group);
    }
    return groups;
  }

  private boolean areWithin(double reach, Complex a, Complex b) {
    if (reach == 0) {
      return a.re() == b.re() && a.im() == b.im();
    }
    return a.minus(b).abs() <= reach * Math.min(plane.margin(a), plane.margin(b));
  }

  private List<Term> termsOf(List<List<Integer>> groups) {
    List<Term> terms = new ArrayList<>();
    for (List<Integer> group : groups) {
      terms.addAll(cascade.termsOf(group));
    }
    return terms;
  }

  /** The tallest peak of any term, over the tallest of the whole. */
  private double cancellation(List<Term> terms, boolean polesRounded) {
    double whole = 0;
    for (Complex pole : poles) {
      if (pole.im() >= 0) {
        whole = Math.max(whole, cascade.at(plane.probe(pole)).abs());
      }
    }
    double tallest = 0;
    for (Term term : terms) {
      double weight = polesRounded ? plane.sensitivity(term.poles().get(0)) : 1;
      tallest = Math.max(tallest, weight * peak(term));
    }
    return tallest == 0 ? 0 : tallest / whole;
  }

  private double peak(Term term) {
    double peak = 0;
    for (Complex near : term.poles()) {
      Complex value = term.residue();
      for (Complex pole : term.poles()) {
        value = value.over(plane.factor(pole, plane.probe(near)));
      }
      peak = Math.max(peak, value.abs());
    }
    return peak;
  }

  private void requirePrecise(List<Term> terms, double cancellation) {
    if (cancellation <= WORST_CANCELLATION) {
      return;
    }
    Term worst = terms.get(0);
    for (Term term : terms) {
      worst = peak(term) <= peak(worst) ? worst : term;
    }
    throw new IllegalArgumentException(
        "the pole "
            + worst.poles().get(0)
            + " cannot be parted from the rest in double precision: its residue is "
            + worst.residue());
  }
}
