package dev.tonewood.dsp.modal;

import static dev.tonewood.dsp.modal.Systems.RATE;
import static dev.tonewood.dsp.modal.Systems.impulse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.testkit.Measure;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImpulseInvarianceTest {
  private static double[] digitised(List<AnalogSection> sections, double rate, int frames) {
    return Section.parallel(
        ImpulseInvariance.branches(AnalogFractions.of(sections), rate), impulse(frames));
  }

  /** The same cascade as one analog state-space model, which needs no partial fractions. */
  private static double[] byMatrixExponential(List<AnalogSection> sections, int frames) {
    int order = sections.stream().mapToInt(s -> s.a2() == 0 ? 1 : 2).sum();
    double[][] a = new double[order][order];
    double[][] b = new double[order][1];
    double[] feed = new double[order];
    int at = 0;
    for (AnalogSection s : sections) {
      int driven = s.a2() == 0 ? at : at + 1;
      a[driven] = feed;
      b[driven][0] = at == 0 ? 1 : 0;
      feed = new double[order];
      double scale = s.a2() == 0 ? 1 : Math.sqrt(s.a0());
      a[driven][at] = -s.a0() / scale;
      feed[at] = s.b0() / scale;
      if (driven > at) {
        a[at][driven] = scale;
        a[driven][driven] = -s.a1();
        feed[driven] = s.b1();
      }
      at = driven + 1;
    }
    return StateSpace.sampled(a, b, new double[][] {feed}, RATE).impulseResponse(0, frames)[0];
  }

  @Property(tries = 300, seed = "1")
  void keepsTheResponseOfRandomSystems(@ForAll long seed) {
    Random random = new Random(seed);
    List<AnalogSection> sections = AnalogFractionsTest.cascade(random, random.nextInt(1, 9));
    assertThat(
            Measure.errorDb(digitised(sections, RATE, 2000), byMatrixExponential(sections, 2000)))
        .isLessThan(-180);
  }

  @Property(tries = 10, seed = "2")
  void keepsSixteenCloseResonatorsInSeries(@ForAll long seed) {
    List<AnalogSection> sections =
        Systems.closeModes(new Random(seed)).stream().map(AnalogSection::of).toList();
    double[] expected = byMatrixExponential(sections, 20_000);
    assertThat(Measure.errorDb(digitised(sections, RATE, 20_000), expected)).isLessThan(-120);
  }

  @ParameterizedTest
  @ValueSource(doubles = {22_050, 44_100, 48_000, 96_000, 192_000})
  void aModeHoldsAtAnyRate(double rate) {
    Mode mode = new Mode(523.25, 4, 0.6, 0.8);
    double[] expected = Systems.samples(List.of(mode), rate, 20_000);
    double[] filtered = ImpulseInvariance.section(mode, rate).filter(impulse(20_000));

    assertThat(Measure.errorDb(filtered, expected)).isLessThan(-180);
    List<Mode> withUltrasound = List.of(mode, Mode.of(100_000, 4));
    assertThat(Measure.errorDb(ImpulseInvariance.response(withUltrasound, rate, 20_000), expected))
        .isLessThan(-180);
  }

  @Test
  void agreesWithCont2discrete() {
    // cont2discrete(([1, 3], [1, 2, 5]), 0.1, method="impulse")
    AnalogFractions analog = AnalogFractions.of(List.of(new AnalogSection(3, 1, 0, 5, 2, 1)));
    PartialFractionsTest.assertSection(
        ImpulseInvariance.branches(analog, 10).get(0).get(0),
        0.1,
        -0.070703746747768,
        -1.7736018235944,
        0.81873075307798);
  }

  @Test
  void aFreeMassAnswersAKickWithARamp() {
    double[] position = digitised(List.of(new AnalogSection(1, 0, 0, 0, 0, 2)), 10, 4);
    assertThat(position).containsExactly(new double[] {0, 0.005, 0.01, 0.015}, within(1e-15));
  }

  @Test
  void aVeryFastPoleDoesNotDisturbASlowOne() {
    List<AnalogSection> sections =
        List.of(new AnalogSection(1e9, 0, 0, 1e9, 1, 0), new AnalogSection(1, 0, 0, 100, 1, 0));
    double expected = Math.exp(-100 * 50 / RATE) / RATE / (1 - 100 / 1e9);
    assertThat(digitised(sections, RATE, 51)[50]).isCloseTo(expected, withinPercentage(1e-7));
  }

  @Test
  void refusalsNameTheValue() {
    assertThatThrownBy(() -> ImpulseInvariance.section(Mode.of(30_000, 1), RATE))
        .hasMessageContaining("30000.0 is above half");
    assertThatThrownBy(() -> ImpulseInvariance.section(Mode.of(300, 1), 0))
        .hasMessage("sampleRateHz is not positive: 0.0");
    assertThatThrownBy(() -> digitised(List.of(new AnalogSection(0, 0, 1, 1, 1, 0)), RATE, 1))
        .hasMessageContaining("outnumber poles by 1");
  }
}
