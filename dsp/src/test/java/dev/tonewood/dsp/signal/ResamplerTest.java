package dev.tonewood.dsp.signal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
  private static double[] tone(double frequencyHz, double rateHz) {
    return IntStream.range(0, (int) (rateHz / 10))
        .mapToDouble(n -> Math.sin(2 * Math.PI * frequencyHz * n / rateHz))
        .toArray();
  }

  private static double[] middle(double[] signal, double rateHz) {
    return Arrays.copyOfRange(signal, (int) (0.02 * rateHz), (int) (0.08 * rateHz));
  }

  @Property(tries = 25, seed = "1")
  void aToneInThePassBandKeepsItsLevelAndPhaseWithin95Db(
      @ForAll @IntRange(min = 8000, max = 96000) int fromHz,
      @ForAll @IntRange(min = 8000, max = 96000) int toHz,
      @ForAll @DoubleRange(min = 0.01, max = 0.9) double shareOfNyquist) {
    double frequencyHz = shareOfNyquist * Math.min(fromHz, toHz) / 2;
    double[] moved = Resampler.resample(tone(frequencyHz, fromHz), fromHz, toHz);
    assertThat(Measure.errorDb(middle(moved, toHz), middle(tone(frequencyHz, toHz), toHz)))
        .isLessThan(-95);
  }

  @ParameterizedTest
  @ValueSource(doubles = {11_030, 11_500, 15_000, 23_000})
  void aToneAboveTheNewNyquistFrequencyIs100DbDown(double frequencyHz) {
    double[] moved = Resampler.resample(tone(frequencyHz, 48_000), 48_000, 22_050);
    assertThat(Measure.rmsDb(moved, 22_050, 0.02, 0.08)).isLessThan(-103);
  }

  @Test
  void keepsTheDuration() {
    assertThat(Resampler.resample(new double[441], 44_100, 48_000)).hasSize(480);
    assertThat(Resampler.resample(new double[0], 44_100, 48_000)).isEmpty();
  }
}
