package dev.tonewood.dsp.modal;

import static dev.tonewood.dsp.modal.Systems.RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DelayLoopTest {
  /** A stiff string's partials, whose loss grows with the square of frequency. */
  private static List<Mode> row(double hz, double inharmonicity, int... harmonics) {
    return Arrays.stream(harmonics)
        .mapToDouble(k -> k * hz * Math.sqrt(1 + inharmonicity * k * k))
        .mapToObj(f -> new Mode(f, 1 + Math.pow(f / 1500, 2), 0.01, 0))
        .toList();
  }

  private static double[] ring(List<Mode> row) {
    return DelayLoop.fit(row, RATE).filter(Systems.impulse(24_000));
  }

  private static void assertFits(List<Mode> row, double cents) {
    double[] sound = ring(row);
    for (Mode mode : row) {
      double hz = Measure.peakHz(sound, RATE, mode.frequencyHz(), 10, 0, 0.5);
      double[] alone = Systems.samples(List.of(mode), RATE, 12_000);
      assertThat(Measure.cents(hz, mode.frequencyHz())).isCloseTo(0, within(cents));
      assertThat(Measure.t60Seconds(sound, RATE, hz, 0, 0.5))
          .isCloseTo(mode.t60Seconds(), withinPercentage(5));
      assertThat(Measure.toneDb(sound, RATE, hz, 0, 0.25))
          .isCloseTo(Measure.toneDb(alone, RATE, mode.frequencyHz(), 0, 0.25), within(0.5));
    }
  }

  @Property(tries = 10, seed = "1")
  void aLoopReplacesAHarmonicRow(@ForAll @DoubleRange(min = 60, max = 400) double hz) {
    assertFits(row(hz, 0, 1, 2, 3, 4, 5, 6, 7, 8), 0.5);
  }

  @Test
  void followsAStiffStringWhoseEighthPartialIsElevenCentsSharp() {
    assertFits(row(110, 2e-4, 1, 2, 3, 4, 5, 6, 7, 8), 1);
  }

  @Test
  void findsTheHarmonicsOfARowWithGapsInAnyOrder() {
    assertFits(row(150, 0, 9, 4, 7), 0.5);
    assertFits(row(100, 0, 11, 12, 13, 14), 0.5);
    assertFits(row(440, 0, 1), 0.1);
  }

  @Test
  void oddHarmonicsTakeANegativeLoopOfHalfTheLength() {
    List<Mode> clarinet = row(150, 0, 1, 3, 5, 7, 9);
    DelayLoop loop = DelayLoop.fit(clarinet, RATE);

    assertFits(clarinet, 0.5);
    assertThat(loop.filter().b0() + loop.filter().b1()).isNegative();
    assertThat(loop.delayFrames()).isBetween(150, 160);
    assertThat(Measure.toneDb(ring(clarinet), RATE, 300, 0, 0.5))
        .isLessThan(Measure.toneDb(ring(clarinet), RATE, 150, 0, 0.5) - 60);
  }

  @Test
  void aPlainLoopIsExactlyItsRowOfModes() {
    // 1 / (1 - g z^-8) has the poles g^(1/8) exp(2 pi j k / 8), each with the residue 1/8.
    double bandwidthHz = -Math.log(0.99) / 8 * RATE / Math.PI;
    List<Mode> modes =
        IntStream.rangeClosed(0, 4)
            .mapToObj(k -> new Mode(k * RATE / 8, bandwidthHz, k % 4 == 0 ? 0.125 : 0.25, 0))
            .toList();
    double[] loop =
        new DelayLoop(8, new Section(0.99, 0, 0, 0, 0), 1).filter(Systems.impulse(2000));
    assertThat(Measure.errorDb(loop, Systems.samples(modes, RATE, 2000))).isLessThan(-180);
  }

  @Property(tries = 200, seed = "2")
  void anyListOfModesGivesALoopThatNeverGrows(@ForAll long seed) {
    Random random = new Random(seed);
    DelayLoop loop = DelayLoop.fit(Systems.modes(random, random.nextInt(1, 9)), RATE);
    for (double sample : loop.filter(Systems.impulse(2000))) {
      assertThat(Math.abs(sample)).isLessThanOrEqualTo(loop.gain() * 1.001);
    }
  }

  @Property(tries = 2000, seed = "3")
  void stringsStifferThanAnyPianosStillGiveALoopOfTheirPeriod(@ForAll long seed) {
    Random random = new Random(seed);
    double hz = 7 * Math.pow(400, random.nextDouble());
    double inharmonicity = Math.pow(10, -random.nextDouble(1.5, 7));
    List<Mode> row =
        row(hz, inharmonicity, IntStream.rangeClosed(1, 12).toArray()).stream()
            .filter(mode -> mode.frequencyHz() < 3000)
            .map(mode -> Mode.withT60(mode.frequencyHz(), Math.pow(10, random.nextDouble(-2, 3))))
            .toList();
    double period = 8000 / row.get(0).frequencyHz();
    assertThat((double) DelayLoop.fit(row, 8000).delayFrames()).isBetween(period / 2 - 2, period);
  }

  @Test
  void refusalsNameTheValue() {
    assertThatThrownBy(() -> new DelayLoop(100, new Section(-1.01, 0, 0, 0, 0), 1))
        .hasMessageContainingAll("unstable", "-1.01");
    assertThatThrownBy(() -> new DelayLoop(100, new Section(0.3, 0, 0, 0, 0.8), 1))
        .hasMessageContaining("amplifies");
    assertThatThrownBy(() -> new DelayLoop(0, new Section(0.5, 0, 0, 0, 0), 1))
        .hasMessageContaining("delayFrames");
    assertThatThrownBy(() -> DelayLoop.fit(List.of(), RATE)).hasMessageContaining("modes");
  }
}
