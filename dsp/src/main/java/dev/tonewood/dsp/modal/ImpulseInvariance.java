package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.Section;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes modes from the s plane to any sample rate by sampling their impulse response, so that every
 * frequency and decay time holds exactly (J. O. Smith, Physical Audio Signal Processing).
 */
public final class ImpulseInvariance {
  private ImpulseInvariance() {}

  /**
   * The section whose impulse response is the mode's samples. To keep the height of the mode's peak
   * from one rate to another, divide its gain by the rate.
   *
   * @throws IllegalArgumentException if the mode is above half the rate, where it would alias
   */
  public static Section section(Mode mode, double sampleRateHz) {
    requireUnaliased(mode.frequencyHz(), sampleRateHz);
    Section poles = Section.allPole(mode, sampleRateHz);
    Complex amplitude = Poles.amplitude(mode);
    double b1 = -amplitude.times(Poles.digital(mode, sampleRateHz).conjugate()).re();
    return new Section(amplitude.re(), b1, 0, poles.a1(), poles.a2());
  }

  /**
   * Digital branches for {@link Section#parallel}, whose impulse response is the analog one sampled
   * and divided by the rate, as SciPy's {@code cont2discrete} gives it. Repeated poles are allowed,
   * and a constant term becomes a branch of its own.
   *
   * @throws IllegalArgumentException if zeros outnumber poles, or a pole is above half the rate
   */
  public static List<List<Section>> branches(AnalogFractions analog, double sampleRateHz) {
    double period = 1 / Require.positive("sampleRateHz", sampleRateHz);
    double[] polynomial = analog.polynomial();
    if (polynomial.length > 1) {
      throw new IllegalArgumentException(
          "zeros outnumber poles by "
              + (polynomial.length - 1)
              + ": no impulse response to sample");
    }
    List<List<Section>> branches = new ArrayList<>();
    for (List<Term> group : analog.expansion.realGroups()) {
      for (Complex pole : group.get(0).poles()) {
        requireUnaliased(pole.im() / (2 * Math.PI), sampleRateHz);
      }
      branches.addAll(PartialFractions.branchesOf(sampled(group, period)));
    }
    if (polynomial.length == 1) {
      branches.add(List.of(new Section(polynomial[0], 0, 0, 0, 0)));
    }
    return List.copyOf(branches);
  }

  /**
   * A group's terms are a chain of one-pole filters, each fed by its residue. Filtering the samples
   * by the last poles' inverses strips off the last terms, and frame 0 then holds the sum of the
   * digital residues that remain.
   */
  private static List<Term> sampled(List<Term> group, double period) {
    List<Complex> poles = group.get(0).poles();
    List<Complex> digital = poles.stream().map(pole -> pole.times(period).exp()).toList();
    int size = poles.size();
    ComplexMatrix chain = new ComplexMatrix(size, size);
    ComplexMatrix state = new ComplexMatrix(size, 1);
    for (int j = 0; j < size; j++) {
      chain.set(j, Math.max(0, j - 1), Complex.ONE);
      chain.set(j, j, poles.get(j));
      state.set(j, 0, group.get(j).residue().times(period));
    }
    Term[] terms = new Term[size];
    for (int j = size - 1; j >= 0; j--) {
      Complex sum = state.get(size - 1, 0);
      if (j > 0) {
        state = chain.shifted(poles.get(j).times(-1)).times(-period).expm1().times(state).times(-1);
        sum = sum.minus(state.get(size - 1, 0));
      }
      terms[j] = new Term(sum, digital.subList(j, size));
    }
    return List.of(terms);
  }

  /** The samples of modes in parallel, leaving out those above half the rate. */
  public static double[] response(List<Mode> modes, double sampleRateHz, int frames) {
    Require.positive("sampleRateHz", sampleRateHz);
    Require.notNegative("frames", frames);
    double[] response = new double[frames];
    for (Mode mode : modes) {
      if (!aliases(mode.frequencyHz(), sampleRateHz)) {
        addSamples(Poles.amplitude(mode), Poles.digital(mode, sampleRateHz), response);
      }
    }
    return response;
  }

  private static void addSamples(Complex amplitude, Complex pole, double[] sum) {
    double re = amplitude.re();
    double im = amplitude.im();
    for (int n = 0; n < sum.length && Math.abs(re) + Math.abs(im) > Double.MIN_NORMAL; n++) {
      sum[n] += re;
      double nextRe = re * pole.re() - im * pole.im();
      im = re * pole.im() + im * pole.re();
      re = nextRe;
    }
  }

  static void requireUnaliased(double frequencyHz, double sampleRateHz) {
    if (aliases(frequencyHz, Require.positive("sampleRateHz", sampleRateHz))) {
      throw new IllegalArgumentException(
          "frequencyHz " + frequencyHz + " is above half the sample rate of " + sampleRateHz);
    }
  }

  // In float, since a real negative pole may be rounded to just over half the rate.
  private static boolean aliases(double frequencyHz, double sampleRateHz) {
    return (float) frequencyHz > (float) (sampleRateHz / 2);
  }
}
