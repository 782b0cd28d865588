package dev.tonewood.dsp.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.junit.jupiter.api.Test;

class SpectrumTest {
  @Property(tries = 40, seed = "10")
  void bothDirectionsAgreeWithCommonsMath(
      @ForAll @IntRange(max = 12) int order, @ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 << order;
    double[] signal = random.doubles(size, -1, 1).toArray();
    double[][] bins = {signal.clone(), new double[size]};
    FastFourierTransformer.transformInPlace(bins, DftNormalization.STANDARD, TransformType.FORWARD);
    Spectrum spectrum = Spectrum.of(signal, size);
    assertThat(spectrum.re()).containsExactly(bins[0], within(1e-10));
    assertThat(spectrum.im()).containsExactly(bins[1], within(1e-10));

    double[][] lopsided = {signal, random.doubles(size, -1, 1).toArray()};
    double[] back = new Spectrum(lopsided[0], lopsided[1]).toSignal();
    FastFourierTransformer.transformInPlace(
        lopsided, DftNormalization.STANDARD, TransformType.INVERSE);
    assertThat(back).containsExactly(lopsided[0], within(1e-12));
  }

  @Test
  void longTransformLeavesNoThread() {
    long before = poolThreads();
    assertThat(Spectrum.of(new double[] {1}, 1 << 18).power(1000)).isCloseTo(1, within(1e-12));
    assertThat(poolThreads()).isLessThanOrEqualTo(before);
  }

  private static long poolThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("pool-"))
        .count();
  }
}
