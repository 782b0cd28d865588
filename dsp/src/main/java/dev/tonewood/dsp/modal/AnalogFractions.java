package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import java.util.ArrayList;
import java.util.List;

/**
 * A cascade of analog sections as a polynomial in s plus a sum of fractions. It is {@link
 * PartialFractions} for the s plane; {@link ImpulseInvariance} takes it to a sample rate.
 */
public final class AnalogFractions {
  final Expansion expansion;
  private final double[] polynomial;

  private AnalogFractions(Cascade cascade) {
    expansion = new Expansion(cascade);
    polynomial = Require.finite("the polynomial", cascade.polynomialPart());
  }

  /**
   * Expands sections in series. Poles on the imaginary axis are allowed.
   *
   * @throws IllegalArgumentException if a section is unstable
   */
  public static AnalogFractions of(List<AnalogSection> sections) {
    Cascade cascade = new Cascade(Plane.S);
    for (AnalogSection s : sections) {
      double leading = s.a2() != 0 ? s.a2() : s.a1() != 0 ? s.a1() : s.a0();
      cascade.add(
          new double[] {s.b0() / leading, s.b1() / leading, s.b2() / leading},
          new double[] {s.a0() / leading, s.a1() / leading, s.a2() / leading});
    }
    return new AnalogFractions(cascade);
  }

  /** The polynomial, by rising power of s. It is empty while the poles outnumber the zeros. */
  public double[] polynomial() {
    return polynomial.clone();
  }

  /**
   * One mode for each conjugate pair or real pole, in the sections' order.
   *
   * @throws IllegalArgumentException if poles are repeated or nearly so; use {@link #branches}
   */
  public List<Mode> modes() {
    return expansion.simpleTerms().stream()
        .filter(term -> term.poles().get(0).im() >= 0)
        .map(term -> Poles.mode(term.poles().get(0), Poles.amplitude(term)))
        .toList();
  }

  /** The complex fractions, conjugates included, as SciPy's {@code residue} gives them. */
  public List<Term> terms() {
    return List.copyOf(expansion.terms());
  }

  /** Real branches in parallel, laid out as in {@link PartialFractions#branches}. */
  public List<List<AnalogSection>> branches() {
    List<List<AnalogSection>> branches = new ArrayList<>();
    for (List<Term> group : expansion.realGroups()) {
      for (int j = 0; j < group.size(); j += 2) {
        List<Complex> poles = group.get(j).poles();
        Complex next = j + 1 < group.size() ? group.get(j + 1).residue() : Complex.ZERO;
        double constant = group.get(j).residue().minus(next.times(poles.get(0))).re();
        List<AnalogSection> branch = new ArrayList<>(List.of(over(poles, 0, constant, next.re())));
        for (int k = 2; k < poles.size(); k += 2) {
          branch.add(over(poles, k, 1, 0));
        }
        branches.add(List.copyOf(branch));
      }
    }
    return List.copyOf(branches);
  }

  private static AnalogSection over(List<Complex> poles, int first, double b0, double b1) {
    Complex p = poles.get(first);
    if (first + 1 == poles.size()) {
      return new AnalogSection(b0, b1, 0, -p.re(), 1, 0);
    }
    Complex q = poles.get(first + 1);
    return new AnalogSection(b0, b1, 0, p.times(q).re(), -p.plus(q).re(), 1);
  }
}
