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
  @ValueSource(ints = {28, 52, 76})
  void overtonesCanBeRaisedWithoutMovingTheFirstPartial(int key) {
    double hz = Measure.keyHz(key);
    StringDesign string = new StringDesign(hz, 0, Curve.constant(3), 0.15);
    double[] impulse = new double[48_000];
    impulse[0] = 1;
    double[] sound = LoopFilter.of(string, RATE_HZ, 4).respond(impulse);
    for (int k : new int[] {1, 2, 4, 6}) {
      assertThat(Measure.cents(Measure.peakHz(sound, RATE_HZ, k * hz, hz / 10, 0, 1), k * hz))
          .isCloseTo(k == 1 ? 0 : 4, within(0.3));
      assertThat(Measure.t60Seconds(sound, RATE_HZ, k * hz, 0, 1))
          .isCloseTo(3, withinPercentage(10));
    }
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
    LoopFilter filter =
        LoopFilter.of(string, rateHz, seed % 2 == 0 ? 0 : LoopFilter.MOST_OVERTONE_CENTS);
    Loop loop = new Loop(filter, rateHz, new Workspace(rateHz, false));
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
