package dev.tonewood.string.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.string.StringDesign;
import dev.tonewood.testkit.Measure;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlideTest {
  private static final double RATE_HZ = 48_000;
  private static final int QUARTER_SECOND = 12_000;

  @ParameterizedTest
  @CsvSource({
    "40, 4",
    "40, -4",
    "64, 2",
    "64, -0.1",
    "88, 4",
    "88, -4",
    "112, 4",
    "122, -4",
    "122, 4"
  })
  void movesThePitchAndKeepsTheWave(int key, double semitones) {
    StringDesign from = lossless(Measure.keyHz(key));
    StringDesign to = lossless(Measure.keyHz(key + semitones));
    Loop loop = Ringing.loop(from, RATE_HZ);
    double[] pluck = Ringing.softPluck((int) Math.ceil(RATE_HZ / from.frequencyHz() / 2));
    double[] before = Ringing.run(loop, pluck, QUARTER_SECOND, 256);
    loop.glideTo(LoopFilter.of(to, RATE_HZ), RATE_HZ / to.frequencyHz());
    double[] after = Ringing.run(loop, new double[0], QUARTER_SECOND, 256);

    double hz = to.frequencyHz();
    assertThat(loop.isGliding()).isFalse();
    assertThat(Measure.cents(Measure.peakHz(after, RATE_HZ, hz, hz / 50, 0.05, 0.25), hz))
        .isCloseTo(0, within(0.1));
    assertThat(Measure.toneDb(after, RATE_HZ, hz, 0.05, 0.25))
        .isCloseTo(Measure.toneDb(before, RATE_HZ, from.frequencyHz(), 0.05, 0.25), within(0.7));
  }

  @Property(tries = 30, seed = "21")
  void doesNotDependOnHowTimeIsDivided(
      @ForAll @IntRange(min = 0, max = 120) int key,
      @ForAll @IntRange(min = 1, max = 255) int blockFrames,
      @ForAll long seed) {
    assertThat(wander(key, blockFrames, seed)).isEqualTo(wander(key, 256, seed));
  }

  @Property(tries = 60, seed = "22")
  void noSeriesOfBendsMakesAStringGrow(@ForAll @IntRange(max = 127) int key, @ForAll long seed) {
    double[] sound = wander(key, 256, seed);
    assertThat(Ringing.peak(sound, 0, sound.length)).isLessThan(2);
  }

  /** Bends at random after every block, each time to the filter for the new pitch. */
  private static double[] wander(int startKey, int blockFrames, long seed) {
    Random random = new Random(seed);
    double key = startKey;
    Loop loop = Ringing.loop(Ringing.guitarString(Measure.keyHz(key), 2e-4), RATE_HZ);
    double[] sound = new double[100 * 256];
    for (int block = 0; block < 100; block++) {
      double[] pluck = block == 0 ? new double[] {1} : new double[0];
      double[] part = Ringing.run(loop, pluck, 256, blockFrames);
      System.arraycopy(part, 0, sound, block * 256, 256);
      if (!loop.isGliding()) {
        key = Math.max(0, Math.min(135, key + random.nextDouble(-4, 4)));
        double hz = Measure.keyHz(key);
        loop.glideTo(LoopFilter.of(Ringing.guitarString(hz, 2e-4), RATE_HZ), RATE_HZ / hz);
      }
    }
    return sound;
  }

  private static StringDesign lossless(double frequencyHz) {
    return new StringDesign(frequencyHz, 5e-5, Curve.constant(100), 0.15);
  }
}
