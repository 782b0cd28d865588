package dev.tonewood.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.dsp.signal.Spectrum;
import dev.tonewood.testkit.Measure;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Pulses and their convolution with a residual. */
class ExciterTest {
  private static double levelDb(double[] pulse, double frequencyHz, double rateHz) {
    double[] bin = Signals.transformAt(pulse, frequencyHz / rateHz);
    return Decibels.ofGain(Math.hypot(bin[0], bin[1]));
  }

  @ParameterizedTest
  @EnumSource(Exciter.class)
  void harderStrokeIsBrighterUnlessTheSpringIsLinear(Exciter exciter) {
    double softDb = levelDb(exciter.pulse(0.002, 2.5, 0.5, 48_000), 3000, 48_000);
    assertThat(levelDb(exciter.pulse(0.002, 2.5, 2, 48_000), 3000, 48_000))
        .isGreaterThan(softDb + 6);
    assertThat(exciter.pulse(0.002, 1, 2, 48_000))
        .containsExactly(exciter.pulse(0.002, 1, 0.5, 48_000), within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Exciter.class)
  void toneIsTheSameAtAnyRate(Exciter exciter) {
    for (double hz : new double[] {0, 300, 3000}) {
      assertThat(levelDb(exciter.pulse(0.001, 2.5, 1, 44_100), hz, 44_100))
          .isCloseTo(levelDb(exciter.pulse(0.001, 2.5, 1, 192_000), hz, 192_000), within(0.3));
    }
  }

  @Test
  void hammerStaysForItsContactTime() {
    assertThat(Exciter.HAMMER.pulse(0.004, 2.3, 1, 48_000).length / 48_000.0)
        .isCloseTo(0.004, withinPercentage(1));
  }

  @Test
  void pickIsTwoLagsOfAnEighthOfItsContact() {
    double cornerHz = 8 / 0.002 / (2 * Math.PI);
    assertThat(levelDb(Exciter.PICK.pulse(0.002, 1, 1, 96_000), cornerHz, 96_000))
        .isCloseTo(-6.02, within(0.1));
  }

  @Property(tries = 50, seed = "1")
  void tableIsTheConvolution(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 300) int frames,
      @ForAll @IntRange(min = 1, max = 40) int taps) {
    double[] residual = new SplittableRandom(seed).doubles(frames, -1, 1).toArray();
    double[] pulse = new SplittableRandom(~seed).doubles(taps).toArray();
    assertThat(Measure.widen(ExcitationTable.of(residual, pulse, frames + taps - 1)))
        .containsExactly(Spectrum.convolve(residual, pulse), within(1e-5));
  }
}
