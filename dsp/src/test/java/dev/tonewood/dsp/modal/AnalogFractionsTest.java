package dev.tonewood.dsp.modal;

import static dev.tonewood.dsp.modal.PartialFractionsTest.assertTerm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Decibels;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AnalogFractionsTest {
  /** Complex, real and repeated poles in the audio band, with fewer zeros than poles. */
  static List<AnalogSection> cascade(Random random, int order) {
    List<AnalogSection> sections = new ArrayList<>();
    for (int left = order; left > 0; left -= 2) {
      double w = random.nextDouble(1000, 20_000);
      double b1 = random.nextGaussian() * w;
      if (left == 1) {
        sections.add(new AnalogSection(w, 0, 0, w, 1, 0));
      } else if (!sections.isEmpty() && random.nextInt(4) == 0) {
        sections.add(sections.get(0));
      } else {
        sections.add(new AnalogSection(w * w, b1, 0, w * w, random.nextDouble(0.05, 3) * w, 1));
      }
    }
    return sections;
  }

  private static Complex response(List<AnalogSection> sections, Complex s) {
    Complex value = Complex.ONE;
    for (AnalogSection x : sections) {
      value =
          value.times(s.times(s).times(x.b2()).plus(s.times(x.b1())).plus(Complex.real(x.b0())));
      value = value.over(s.times(s).times(x.a2()).plus(s.times(x.a1())).plus(Complex.real(x.a0())));
    }
    return value;
  }

  @Property(tries = 300, seed = "1")
  void realBranchesKeepTheResponseOfRandomSystems(@ForAll long seed) {
    Random random = new Random(seed);
    List<AnalogSection> sections = cascade(random, random.nextInt(1, 9));
    List<List<AnalogSection>> branches = AnalogFractions.of(sections).branches();
    double error = 0;
    double energy = 0;
    for (double w = 0; w < 40_000; w += 100) {
      Complex difference = response(sections, new Complex(0, w));
      energy += Math.pow(difference.abs(), 2);
      for (List<AnalogSection> branch : branches) {
        difference = difference.minus(response(branch, new Complex(0, w)));
      }
      error += Math.pow(difference.abs(), 2);
    }
    assertThat(Decibels.ofPower(error / energy)).isLessThan(-180);
  }

  @Test
  void agreesWithResidueOnARepeatedPairAndAPolynomial() {
    // residue(convolve([1, 2, 3], [2, 0, 1], [1, 4, 0]), convolve([1, 2, 5], [1, 2, 5], [2, 6]))
    AnalogFractions fractions =
        AnalogFractions.of(
            List.of(
                new AnalogSection(3, 2, 1, 5, 2, 1),
                new AnalogSection(1, 0, 2, 5, 2, 1),
                new AnalogSection(0, 4, 1, 6, 2, 0)));

    assertThat(fractions.polynomial()).containsExactly(new double[] {-1, 1}, within(1e-9));
    assertThat(fractions.terms()).hasSize(5);
    assertTerm(fractions.terms(), new Complex(-1, 2), 1, new Complex(-2.4140625, -3.859375));
    assertTerm(fractions.terms(), new Complex(-1, 2), 2, new Complex(1.609375, -0.484375));
    assertTerm(fractions.terms(), new Complex(-3, 0), 1, new Complex(-2.671875, 0));
  }

  @Test
  void aModeSurvivesTheTripThroughItsSection() {
    Mode mode = new Mode(440, 3, 0.7, -1.1);
    Mode back = AnalogFractions.of(List.of(AnalogSection.of(mode))).modes().get(0);

    assertThat(
            new double[] {back.frequencyHz(), back.bandwidthHz(), back.gain(), back.phaseRadians()})
        .containsExactly(new double[] {440, 3, 0.7, -1.1}, within(1e-10));
  }

  @Test
  void refusalsNameTheValue() {
    assertThatThrownBy(() -> AnalogFractions.of(List.of(new AnalogSection(1, 0, 0, -2, 1, 0))))
        .hasMessage("sections[0] is unstable: it has the pole 2.0");
    assertThatThrownBy(() -> new AnalogSection(1, 0, 0, 0, 0, 0)).hasMessageContaining("all 0");
    assertThatThrownBy(() -> new AnalogSection(1, 0, 0, 1, Double.NaN, 0))
        .hasMessage("a[1] is not finite: NaN");
  }
}
