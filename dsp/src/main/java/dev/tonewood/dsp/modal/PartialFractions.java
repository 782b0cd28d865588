package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.Section;
import java.util.ArrayList;
import java.util.List;

/**
 * A cascade of digital sections as an exactly equal parallel bank: an FIR branch plus a sum of
 * fractions (J. O. Smith, Introduction to Digital Filters). The fractions come in three forms:
 * {@link #modes}, real {@link #branches} and complex {@link #terms}.
 */
public final class PartialFractions {
  private final Expansion expansion;
  private final double[] fir;

  private PartialFractions(Cascade cascade) {
    expansion = new Expansion(cascade);
    fir = Require.finite("the FIR branch", cascade.polynomialPart());
  }

  /**
   * Expands sections in series. Poles on the unit circle are allowed.
   *
   * @throws IllegalArgumentException if a section is unstable
   */
  public static PartialFractions of(List<Section> sections) {
    Cascade cascade = new Cascade(Plane.Z);
    for (Section s : sections) {
      cascade.add(new double[] {s.b0(), s.b1(), s.b2()}, new double[] {1, s.a1(), s.a2()});
    }
    return new PartialFractions(cascade);
  }

  /** The taps of the FIR branch. There are none while the poles outnumber the zeros. */
  public double[] fir() {
    return fir.clone();
  }

  /** The FIR branch's first tap: all of it, for as many zeros as poles. */
  public double directGain() {
    return fir.length == 0 ? 0 : fir[0];
  }

  /**
   * One mode for each conjugate pair, in the sections' order. A real pole is a mode at 0 Hz, or at
   * half the rate if it is negative.
   *
   * @throws IllegalArgumentException if poles are repeated or nearly so; use {@link #branches}
   */
  public List<Mode> modes(double sampleRateHz) {
    Require.positive("sampleRateHz", sampleRateHz);
    List<Mode> modes = new ArrayList<>();
    for (Term term : expansion.simpleTerms()) {
      if (term.poles().get(0).im() >= 0) {
        modes.add(
            Poles.mode(Poles.analog(term.poles().get(0), sampleRateHz), Poles.amplitude(term)));
      }
    }
    return List.copyOf(modes);
  }

  /**
   * Real branches in parallel, each a cascade. A conjugate pair or two real poles make a branch of
   * one section, and a real pole left over makes one of first order. Only repeated poles, or nearly
   * repeated ones, make longer branches.
   *
   * @throws IllegalArgumentException if the fractions would cancel beyond double precision
   */
  public List<List<Section>> branches() {
    List<List<Section>> branches = new ArrayList<>();
    for (List<Term> group : expansion.realGroups()) {
      branches.addAll(branchesOf(group));
    }
    return List.copyOf(branches);
  }

  /**
   * The complex fractions, conjugates included, as SciPy's {@code residuez} gives them.
   *
   * @throws IllegalArgumentException if they would cancel beyond double precision
   */
  public List<Term> terms() {
    return List.copyOf(expansion.terms());
  }

  /** Filters a whole signal from rest, through the FIR branch and the real branches. */
  public double[] filter(double[] input) {
    double[] output = Section.parallel(branches(), input);
    for (int k = 0; k < fir.length; k++) {
      for (int n = k; n < output.length; n++) {
        output[n] += fir[k] * input[n - k];
      }
    }
    return output;
  }

  /** Sums the terms of a group two by two: c / (f g ...) + d / (g ...) = (c + d f) / (f g ...). */
  static List<List<Section>> branchesOf(List<Term> group) {
    List<List<Section>> branches = new ArrayList<>();
    for (int j = 0; j < group.size(); j += 2) {
      List<Complex> poles = group.get(j).poles();
      Complex next = j + 1 < group.size() ? group.get(j + 1).residue() : Complex.ZERO;
      double b0 = group.get(j).residue().plus(next).re();
      double b1 = -next.times(poles.get(0)).re();
      List<Section> branch = new ArrayList<>();
      for (int k = 0; k < poles.size(); k += 2) {
        Complex p = poles.get(k);
        Complex q = k + 1 < poles.size() ? poles.get(k + 1) : Complex.ZERO;
        double a2 = Math.fma(p.re(), q.re(), -p.im() * q.im());
        branch.add(new Section(k == 0 ? b0 : 1, k == 0 ? b1 : 0, 0, -p.plus(q).re(), a2));
      }
      branches.add(List.copyOf(branch));
    }
    return branches;
  }
}
