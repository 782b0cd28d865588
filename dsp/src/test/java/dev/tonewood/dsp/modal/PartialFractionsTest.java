package dev.tonewood.dsp.modal;

import static dev.tonewood.dsp.modal.Systems.RATE;
import static dev.tonewood.dsp.modal.Systems.impulse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.testkit.Measure;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PartialFractionsTest {
  private static Section pole(double pole) {
    return new Section(1, 0, 0, -pole, 0);
  }

  private static double errorDb(List<Section> sections, int frames) {
    double[] parallel = PartialFractions.of(sections).filter(impulse(frames));
    return Measure.errorDb(parallel, Section.cascade(sections, impulse(frames)));
  }

  @Property(tries = 500, seed = "1")
  void keepsTheResponseOfRandomSystems(@ForAll long seed) {
    Random random = new Random(seed);
    assertThat(errorDb(Systems.cascade(random, random.nextInt(1, 9)), 2000)).isLessThan(-180);
  }

  @Property(tries = 15, seed = "2")
  void aSeriesBodyOfSixteenCloseModesEqualsItsParallelBank(@ForAll long seed) {
    List<Section> sections =
        Systems.closeModes(new Random(seed)).stream()
            .map(mode -> Section.resonator(mode, 60, RATE))
            .toList();
    PartialFractions fractions = PartialFractions.of(sections);
    double[] bank = Systems.samples(fractions.modes(RATE), RATE, 20_000);
    bank[0] += fractions.directGain();

    assertThat(Measure.errorDb(bank, Section.cascade(sections, impulse(20_000)))).isLessThan(-120);
    assertThat(errorDb(sections, 20_000)).isLessThan(-120);
  }

  @Property(tries = 15, seed = "3")
  void keepsSixteenResonatorsEvenWhereTheyOverlap(@ForAll long seed) {
    Random random = new Random(seed);
    double spacingHz = 0.01 * Math.pow(2000, random.nextDouble());
    double firstHz = random.nextDouble(100, 4000);
    List<Section> sections =
        IntStream.range(0, 16)
            .mapToObj(k -> Section.allPole(Mode.of(firstHz + k * spacingHz, 20), RATE))
            .toList();
    assertThat(errorDb(sections, 30_000)).isLessThan(-120);
  }

  @Property(tries = 100, seed = "4")
  void polesAtAnySmallDistanceLoseNothing(@ForAll long seed) {
    Random random = new Random(seed);
    double gap = Math.pow(10, -random.nextDouble(2, 16));
    List<Section> sections =
        IntStream.range(0, 4).mapToObj(k -> new Section(1, 0.3, 0, -1.2 + k * gap, 0.9)).toList();
    assertThat(errorDb(sections, 2000)).isLessThan(-180);
  }

  @Property(tries = 60, seed = "5")
  void nearlyEqualModesAreRightOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    double hz = 30 * Math.pow(300, random.nextDouble());
    double gapHz = Math.pow(10, -random.nextDouble(9));
    List<Section> sections =
        IntStream.range(0, random.nextInt(2, 4))
            .mapToObj(k -> Section.allPole(Mode.of(hz + k * gapHz, 2 + k * gapHz), RATE))
            .toList();
    try {
      double[] bank = Systems.samples(PartialFractions.of(sections).modes(RATE), RATE, 20_000);
      assertThat(Measure.errorDb(bank, Section.cascade(sections, impulse(20_000))))
          .isLessThan(-120);
    } catch (IllegalArgumentException refusal) {
      assertThat(gapHz).isLessThan(0.02);
      assertThat(refusal).hasMessageStartingWith("the pole ");
    }
  }

  @Test
  void realPolesArePairedWithOneLeftOver() {
    // By hand, the residues at 1/2, 1/4 and -1/2 are 1, -1/3 and 1/3.
    PartialFractions fractions = PartialFractions.of(List.of(pole(0.5), pole(-0.5), pole(0.25)));
    List<List<Section>> branches = fractions.branches();

    assertThat(fractions.fir()).isEmpty();
    assertThat(branches).hasSize(2).allSatisfy(branch -> assertThat(branch).hasSize(1));
    assertSection(branches.get(0).get(0), 2.0 / 3, -1.0 / 12, -0.75, 0.125);
    assertSection(branches.get(1).get(0), 1.0 / 3, 0, 0.5, 0);
    assertThat(fractions.modes(RATE).get(1).frequencyHz()).isCloseTo(RATE / 2, within(1e-9));
  }

  static void assertSection(Section s, double b0, double b1, double a1, double a2) {
    assertThat(new double[] {s.b0(), s.b1(), s.b2(), s.a1(), s.a2()})
        .containsExactly(new double[] {b0, b1, 0, a1, a2}, within(1e-12));
  }

  static void assertTerm(List<Term> terms, Complex pole, int power, Complex residue) {
    assertThat(terms)
        .filteredOn(t -> t.poles().size() == power && t.poles().get(0).minus(pole).abs() < 1e-9)
        .singleElement()
        .satisfies(t -> assertThat(t.residue().minus(residue).abs()).isLessThan(1e-9));
  }

  @Test
  void agreesWithResiduezOnARepeatedPoleAndAnFirBranch() {
    // residuez(convolve([1, 2, 3], [2, -1, 0.5], [1, 1]), convolve([1, -1, 0.25], [1, -1, 0.5]))
    PartialFractions fractions =
        PartialFractions.of(
            List.of(
                new Section(1, 2, 3, -1, 0.25),
                new Section(2, -1, 0.5, -1, 0.5),
                new Section(1, 1, 0, 0, 0)));

    assertThat(fractions.fir()).containsExactly(new double[] {68, 12}, within(1e-9));
    assertThat(fractions.terms()).hasSize(4);
    assertTerm(fractions.terms(), new Complex(0.5, 0), 1, new Complex(-134, 0));
    assertTerm(fractions.terms(), new Complex(0.5, 0), 2, new Complex(102, 0));
    assertTerm(fractions.terms(), new Complex(0.5, 0.5), 1, new Complex(-17, 21));
  }

  @Test
  void anUndampedOscillatorIsOneMode() {
    Section oscillator = Section.allPole(Mode.of(1000, 0), RATE);
    Mode mode = PartialFractions.of(List.of(oscillator)).modes(RATE).get(0);

    assertThat(mode.frequencyHz()).isCloseTo(1000, within(1e-9));
    assertThat(mode.gain()).isCloseTo(1 / Math.sin(2 * Math.PI * 1000 / RATE), within(1e-9));
  }

  @Test
  void noSectionsAreAWire() {
    assertThat(PartialFractions.of(List.of()).filter(impulse(3))).containsExactly(1, 0, 0);
    assertThat(PartialFractions.of(List.of()).modes(RATE)).isEmpty();
  }

  @Test
  void refusalsNameTheValue() {
    assertThatThrownBy(() -> PartialFractions.of(List.of(pole(0.5), pole(1.25))))
        .hasMessage("sections[1] is unstable: it has the pole 1.25");
    assertThatThrownBy(() -> new Section(1, Double.NaN, 0, 0, 0))
        .hasMessage("b1 is not finite: NaN");
    assertThatThrownBy(() -> Mode.of(100, -3)).hasMessageContainingAll("bandwidthHz", "-3");
    assertThatThrownBy(() -> PartialFractions.of(List.of(pole(0.5), pole(0.5))).modes(RATE))
        .hasMessageContaining("0.5 is repeated");
    assertThatThrownBy(() -> PartialFractions.of(List.of(pole(0.5), pole(0.5 + 1e-13))).modes(RATE))
        .hasMessageContainingAll("0.5", "cannot be parted");
    List<Section> tinyPole = List.of(new Section(1, 1, 1, -1e-7, 0));
    assertThatThrownBy(() -> PartialFractions.of(tinyPole).branches())
        .hasMessageContaining("1.0E-7");
  }
}
