package dev.tonewood.string.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import be.tarsos.dsp.pitch.McLeodPitchMethod;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.string.StringDesign;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoopTest {
  private static final double RATE_HZ = 48_000;

  @ParameterizedTest
  @ValueSource(doubles = {22_050, 44_100, 48_000, 96_000, 192_000})
  void everyKeyHasItsPitchAndDecay(double rateHz) {
    for (int key = 0; key < 128 && Measure.keyHz(key) < 0.45 * rateHz; key++) {
      double hz = Measure.keyHz(key);
      StringDesign string = Ringing.guitarString(hz, 1e-4);
      double seconds = Math.max(0.1, 20 / hz);
      double[] sound = Ringing.impulseResponse(string, rateHz, seconds);

      double measuredHz = Measure.peakHz(sound, rateHz, hz, 0.01 * hz, 0, seconds);
      assertThat(Measure.cents(measuredHz, hz))
          .as("cents of key %d", key)
          .isCloseTo(0, within(hz < rateHz / 3 ? 0.1 : 1));
      assertThat(Measure.t60Seconds(sound, rateHz, hz, 0, seconds))
          .as("T60 of key %d", key)
          .isCloseTo(string.t60At(hz), withinPercentage(3));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {44_100, 48_000, 96_000})
  void aSecondTunerAgrees(double rateHz) {
    int window = 4096;
    for (int key = 40; key <= 88; key += 4) {
      double hz = Measure.keyHz(key);
      Loop loop = Ringing.loop(Ringing.guitarString(hz, 1e-6), rateHz);
      double[] pluck = Ringing.softPluck((int) (rateHz / hz / 2));
      double[] sound = Ringing.run(loop, pluck, 3 * window, Loop.MOST_FRAMES);
      float[] late = new float[window];
      for (int n = 0; n < window; n++) {
        late[n] = (float) sound[2 * window + n];
      }
      float heardHz = new McLeodPitchMethod((float) rateHz, window).getPitch(late).getPitch();
      assertThat(Measure.cents(heardHz, hz)).as("key %d", key).isCloseTo(0, within(1.0));
    }
  }

  @ParameterizedTest
  @CsvSource({"28, 48000", "40, 44100", "40, 96000", "52, 48000", "64, 48000", "76, 48000"})
  void decayFollowsTheCurveUpToTenKilohertz(int key, double rateHz) {
    double hz = Measure.keyHz(key);
    StringDesign string = Ringing.guitarString(hz, 0);
    double[] sound = Ringing.impulseResponse(string, rateHz, 0.5);
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (int partial = 1; partial * hz < 10_000; partial += 1 + partial / 5) {
      double designed = string.t60At(partial * hz);
      double measured = Measure.t60Seconds(sound, rateHz, partial * hz, 0, Math.min(0.5, designed));
      // Listeners miss a change inside these limits (Jarvelainen and Tolonen).
      assertThat(measured / designed).as("partial %d", partial).isBetween(0.75, 1.4);
      errors.accept(Math.abs(measured / designed - 1));
    }
    assertThat(errors.getAverage()).isLessThan(0.1);
  }

  @ParameterizedTest
  @CsvSource({"28, 2e-4", "40, 2e-5", "40, 1e-4", "55, 1.2e-4", "64, 4e-5"})
  void stiffnessStretchesTheFirstTenPartials(int key, double inharmonicity) {
    double hz = Measure.keyHz(key);
    double[] sound = Ringing.impulseResponse(Ringing.guitarString(hz, inharmonicity), RATE_HZ, 0.6);
    for (int k = 2; k <= 10; k++) {
      double expectedHz = k * hz * Math.sqrt((1 + inharmonicity * k * k) / (1 + inharmonicity));
      double measuredHz = Measure.peakHz(sound, RATE_HZ, expectedHz, hz / 4, 0, 0.6);
      assertThat(Measure.cents(measuredHz, expectedHz))
          .as("partial %d", k)
          .isCloseTo(0, within(1.0));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 52, 64, 76})
  void aSplitMovesTheOvertonesBothWaysAndLeavesTheFirstPartial(int key) {
    double hz = Measure.keyHz(key);
    StringDesign string = new StringDesign(hz, 0, Curve.constant(3), 0.15);
    double[] sound = respond(LoopFilter.of(string, RATE_HZ).split(string, RATE_HZ, 0.5, 0.5), 1);
    assertThat(Measure.cents(Measure.peakHz(sound, RATE_HZ, hz, hz / 10, 0, 1), hz))
        .isCloseTo(0, within(0.1));
    DoubleSummaryStatistics shifts = new DoubleSummaryStatistics();
    double squares = 0;
    for (int k = 2; k <= 13; k++) {
      double shiftHz = Measure.peakHz(sound, RATE_HZ, k * hz, hz / 10, 0, 1) - k * hz;
      shifts.accept(shiftHz);
      squares += shiftHz * shiftHz;
      assertThat(Measure.t60Seconds(sound, RATE_HZ, k * hz + shiftHz, 0, 1)).isBetween(2.25, 4.2);
    }
    assertThat(Math.sqrt(squares / 12)).isCloseTo(0.5, withinPercentage(20));
    assertThat(shifts.getMin()).isLessThan(-0.4);
    assertThat(shifts.getMax()).isGreaterThan(0.4);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 45, 55})
  void twoPolarisationsDoNotDriftApartUpTheSeries(int key) {
    double hz = Measure.keyHz(key);
    StringDesign string = new StringDesign(hz, 1e-4, Curve.constant(2), 0.15);
    StringDesign lasting = new StringDesign(hz, 1e-4, Curve.constant(5), 0.15);
    LoopFilter first = LoopFilter.of(string, RATE_HZ);
    double[] one = respond(first, 0.7);
    double[] other = respond(first.split(lasting, RATE_HZ, 0.3, 0.5), 0.7);
    double lastHz = 0;
    for (int k = 1; k <= 30; k++) {
      lastHz = Measure.peakHz(one, RATE_HZ, lastHz + hz, hz / 4, 0, 0.7);
      assertThat(Measure.peakHz(other, RATE_HZ, lastHz, hz / 4, 0, 0.7))
          .as("partial %d", k)
          .isCloseTo(lastHz, within(0.7));
    }
  }

  @Test
  void partialsDieSoonerWhereTheBridgeYields() {
    double asked = 0;
    double missed = 0;
    for (int key = 40; key <= 72; key += 2) {
      StringDesign string = Ringing.guitarString(Measure.keyHz(key), 2e-5);
      double[] speedUps = new Random(key).doubles(8, -1, 1).map(x -> Math.pow(2, x)).toArray();
      double[] sound = respond(LoopFilter.of(string, RATE_HZ, speedUps), 0.4);
      for (int k = 1; k <= speedUps.length; k++) {
        double hz = string.partialHz(k);
        double speedUp = string.t60At(hz) / Measure.t60Seconds(sound, RATE_HZ, hz, 0, 0.4);
        asked += Math.pow(Math.log(speedUps[k - 1]), 2);
        missed += Math.pow(Math.log(speedUp / speedUps[k - 1]), 2);
        if (k == 1) {
          assertThat(speedUp).isCloseTo(speedUps[0], withinPercentage(3));
        }
      }
    }
    assertThat(missed / asked).as("the share of the variance that is missed").isLessThan(0.4);
  }

  @ParameterizedTest
  @CsvSource({"40, 0.25", "40, 4", "64, 0.5", "64, 3"})
  void theLossFactorScalesEveryDecayAndKeepsThePitch(int key, double factor) {
    StringDesign string = Ringing.guitarString(Measure.keyHz(key), 0);
    double[] plain = Ringing.impulseResponse(string, RATE_HZ, 0.4);
    Loop loop = Ringing.loop(string, RATE_HZ);
    loop.damp(factor, 0);
    double[] sound = Ringing.run(loop, new double[] {1}, plain.length, 256);
    double hz = string.frequencyHz();
    assertThat(Measure.cents(Measure.peakHz(sound, RATE_HZ, hz, 2, 0, 0.4), hz))
        .isCloseTo(0, within(0.2));
    for (int k : new int[] {1, 2, 5}) {
      assertThat(factor * Measure.t60Seconds(sound, RATE_HZ, k * hz, 0, 0.4))
          .isCloseTo(Measure.t60Seconds(plain, RATE_HZ, k * hz, 0, 0.4), withinPercentage(10));
    }
  }

  @Test
  void fleshTakesTheTrebleAndSparesTheFirstPartial() {
    Loop loop = Ringing.loop(new StringDesign(100, 0, Curve.constant(10), 0.15), RATE_HZ);
    loop.damp(1, Math.log(1000) / (0.5 * RATE_HZ));
    double[] sound = Ringing.run(loop, new double[] {1}, 12_000, 256);
    assertThat(Measure.t60Seconds(sound, RATE_HZ, 100, 0, 0.25)).isGreaterThan(7);
    for (double hz : new double[] {1500, 4000, 8000}) {
      assertThat(Measure.t60Seconds(sound, RATE_HZ, hz, 0, 0.25)).isBetween(0.2, 0.7);
    }
  }

  private static double[] respond(LoopFilter filter, double seconds) {
    double[] impulse = new double[(int) (seconds * RATE_HZ)];
    impulse[0] = 1;
    return filter.respond(impulse);
  }

  @Test
  void partialsStartAsHighAsAPlainDelayLoopsDo() {
    StringDesign string = new StringDesign(220, 5e-5, Curve.constant(60), 0.15);
    double[] sound = Ringing.impulseResponse(string, RATE_HZ, 0.2);
    for (int partial = 1; partial <= 8; partial++) {
      assertThat(Measure.toneDb(sound, RATE_HZ, string.partialHz(partial), 0, 0.2))
          .isCloseTo(20 * Math.log10(2 * 220 / RATE_HZ), within(0.3));
    }
  }

  @Property(tries = 40, seed = "11")
  void anyDivisionOfTimeGivesTheDoublePrecisionDefinition(
      @ForAll @IntRange(min = 20, max = 127) int key,
      @ForAll @IntRange(min = 1, max = Loop.MOST_FRAMES) int blockFrames) {
    StringDesign string = Ringing.guitarString(Measure.keyHz(key), 1e-4);
    double[] pluck = new Random(key).doubles(700, -1, 1).map(x -> (float) x).toArray();
    double[] whole = Ringing.run(Ringing.loop(string, RATE_HZ), pluck, 9000, Loop.MOST_FRAMES);
    double[] exact = LoopFilter.of(string, RATE_HZ).respond(Arrays.copyOf(pluck, 9000));

    assertThat(Ringing.run(Ringing.loop(string, RATE_HZ), pluck, 9000, blockFrames))
        .isEqualTo(whole);
    assertThat(Measure.errorDb(whole, exact)).isLessThan(-90);
  }

  @Property(tries = 300, seed = "12")
  void noDesignGrows(
      @ForAll @IntRange(max = 124) int key,
      @ForAll @IntRange(min = 22_050, max = 192_000) int rateHz,
      @ForAll @DoubleRange(min = -7, max = -1.3) double logInharmonicity,
      @ForAll long seed) {
    double[] seconds = new Random(seed).doubles(5, -2, 3.4).map(x -> Math.pow(10, x)).toArray();
    Curve t60Seconds = new Curve(new double[] {50, 200, 900, 3000, 12_000}, seconds);
    double hz = Math.min(Measure.keyHz(key), 0.45 * rateHz);
    StringDesign string = new StringDesign(hz, Math.pow(10, logInharmonicity), t60Seconds, 0.2);
    int frames = (int) Math.max(20_000, 8 * rateHz / hz);
    Random random = new Random(seed + 1);
    LoopFilter filter =
        random.nextBoolean()
            ? LoopFilter.of(string, rateHz, random.doubles(12, 0.2, 5).toArray())
            : LoopFilter.of(string, rateHz)
                .split(string, rateHz, random.nextDouble(20), random.nextDouble());
    Loop loop = new Loop(filter, rateHz, new LoopWorkspace(rateHz, false));
    loop.damp(Math.pow(2, random.nextInt(-2, 3)), random.nextInt(2) * random.nextDouble(0.01));
    double[] sound = Ringing.run(loop, new double[] {1}, frames, 256);

    double early = Measure.rmsDb(sound, 1, 0, frames / 2);
    assertThat(Measure.rmsDb(sound, 1, frames / 2, frames)).isLessThan(early + 0.05);
  }

  @Test
  void refusesAPitchThatTheRateCannotCarry() {
    assertThatThrownBy(() -> LoopFilter.of(Ringing.guitarString(12_000, 0), 22_050))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("cannot ring");
  }
}
