package dev.tonewood.string.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class InterpolatorTest {

  @Property(tries = 200, seed = "61")
  void isExactForAnOffsetAndEveryHarmonicThatItHasRoomFor(
      @ForAll @DoubleRange(min = 2.2, max = 500) double period,
      @ForAll @DoubleRange(min = -0.5, max = 0.5) double fraction) {
    int reach = Interpolator.reachFor(period);
    Interpolator interpolator = new Interpolator();
    interpolator.tune(period, reach);
    for (int harmonic = 0; harmonic <= reach; harmonic++) {
      float[] wave = new float[7];
      for (int n = 0; n < wave.length; n++) {
        wave[n] = (float) Math.cos(1 + 2 * Math.PI * harmonic * n / period);
      }
      assertThat((double) interpolator.read(wave, 3, fraction))
          .isCloseTo(Math.cos(1 + 2 * Math.PI * harmonic * (3 + fraction) / period), within(1e-5));
    }
  }

  @Property(tries = 100, seed = "62")
  void quickFormIsItsLimitForLongPeriods(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 3) int reach,
      @ForAll @DoubleRange(min = -0.5, max = 0.5) double fraction) {
    Random random = new Random(seed);
    float[] noise = new float[7];
    for (int n = 0; n < noise.length; n++) {
      noise[n] = random.nextFloat();
    }
    Interpolator interpolator = new Interpolator();
    interpolator.tune(1e5, reach);
    assertThat(Interpolator.readSlowWave(noise, 3, (float) fraction, reach))
        .isCloseTo(interpolator.read(noise, 3, fraction), within(1e-5f));
  }
}
