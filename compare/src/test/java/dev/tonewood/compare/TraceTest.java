package dev.tonewood.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TraceTest {
  private static final double RATE_HZ = 8000;

  private static double[] tones(double gainAt1000Hz) {
    return IntStream.range(0, 8000)
        .mapToDouble(n -> Math.sin(Math.PI * n / 16) + gainAt1000Hz * Math.sin(Math.PI * n / 4))
        .toArray();
  }

  @Property(tries = 10, seed = "1")
  void aChangeOfLevelShowsInItsOwnThirdOctaveOnly(
      @ForAll @DoubleRange(min = -20, max = 20) double db) {
    Trace errors = ThirdOctaves.errors(tones(Math.pow(10, db / 20)), tones(1), RATE_HZ);
    assertThat(errors.at(1000)).isCloseTo(db, within(0.01));
    assertThat(errors.at(250)).isCloseTo(0, within(0.01));
  }

  @Test
  void aNarrowPeakKeepsItsHeightInTheSpectrum() {
    Trace spectrum = Trace.spectrum(tones(0), RATE_HZ, 40, 4000);
    assertThat(spectrum.peakDb()).isCloseTo(20 * Math.log10(4000), within(0.1));
  }

  @Test
  void theDecayCurveOfAnExponentialIsItsSlope() {
    double[] decay =
        IntStream.range(0, 8000).mapToDouble(n -> Math.pow(1e-5, n / RATE_HZ)).toArray();
    assertThat(Trace.decay(decay, RATE_HZ, 4000).at(300)).isCloseTo(-30, within(0.01));
  }
}
