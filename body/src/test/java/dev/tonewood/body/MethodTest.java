package dev.tonewood.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.dsp.Mode;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The accuracy of each estimator, as docs/estimators.md states it. */
class MethodTest {
  private static final int BODIES = 5;

  @ParameterizedTest
  @CsvSource({
    "AUTO, 0.05, 3",
    "PEAKS, 2, 30",
    "EQUATION_ERROR, 1, 30",
    "LPC, 0.05, 3",
    "EDR, 0.1, 5",
    "LATE, 0.3, 10",
    "PRONY, 0.05, 3",
    "PENCIL, 0.05, 3"
  })
  void findsEveryModeOfANoisyBody(Method method, double limitHz, double limitPercent) {
    for (int seed = 0; seed < BODIES; seed++) {
      Knock knock = Knock.random(seed);
      FactorOptions options = FactorOptions.DEFAULT.withMethod(method);
      List<Mode> found = Factoring.of(Knock.prepare(knock.samples()), options).body().modes();
      assertThat(knock.worstHz(found)).as("Hz, body " + seed).isLessThan(limitHz);
      assertThat(knock.worstPercent(found)).as("percent, body " + seed).isLessThan(limitPercent);
    }
  }

  @Property(tries = 6, seed = "3", shrinking = ShrinkingMode.OFF)
  void autoResolvesTwoModesOneBandwidthApart(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int others) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Mode> modes = Knock.randomModes(random, others);
    Mode first = modes.get(0);
    modes.add(Knock.mode(random, first.frequencyHz() + first.bandwidthHz(), first.bandwidthHz()));
    Knock knock = Knock.of(modes, random, 1.5, -60);
    List<Mode> found = Knock.factor(knock.samples()).modes();
    assertThat(knock.worstHz(found)).isLessThan(0.05);
    assertThat(knock.worstPercent(found)).isLessThan(3);
  }

  @Test
  void amplitudesAndPhasesAreThoseAtTheOnset() {
    Knock knock = Knock.guitar(1, -80);
    BodyResponse response = BodyResponse.of(knock.samples(), knock.rateHz());
    List<Mode> found = Factoring.of(response, FactorOptions.DEFAULT).body().modes();
    for (Mode mode : knock.modes()) {
      Mode match = Knock.nearest(found, mode.frequencyHz());
      assertThat(match.gain()).isCloseTo(mode.gain(), withinPercentage(1));
      assertThat(match.phaseRadians()).isCloseTo(mode.phaseRadians(), within(0.01));
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void findsTheTwoMainModesOfTheTextbookGuitar(Method method) throws IOException {
    BodyResponse response = BodyResponse.read(SharedData.path("bodies/classical-guitar.wav"), 0);
    List<Mode> found =
        Factoring.of(response, FactorOptions.DEFAULT.withMethod(method)).body().modes();
    assertThat(Knock.nearest(found, 104.7).frequencyHz()).isCloseTo(104.7, within(1.0));
    assertThat(Knock.nearest(found, 206).frequencyHz()).isCloseTo(206, within(1.0));
  }
}
