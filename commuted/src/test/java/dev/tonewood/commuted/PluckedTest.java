package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.Comparator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How plucked strings ring, and what the hands do to them. */
class PluckedTest {
  private static final String GUITAR = "nylon-guitar";

  private static Take guitar() {
    return Restrung.bare(GUITAR, 0).take();
  }

  private static double t60(Take take, int key, double from, double to) {
    return Measure.t60Seconds(take.left, Take.RATE, Measure.keyHz(key), from, to);
  }

  @Test
  void secondPolarisationOutlastsTheFirst() {
    Restrung guitar = new Restrung("steel-guitar", -12, 0, 1, 0);
    double prompt = guitar.t60Seconds(64);
    double ratio = guitar.design().strings().aftersoundRatio().geometricAt(64);
    Take take = guitar.take().press(0, 64, 127).play(prompt);
    for (double seconds = 0.2 * prompt; seconds < 0.9 * prompt; seconds += 0.2 * prompt) {
      double fall = twoStagesDb(seconds / prompt, ratio) - twoStagesDb(0.1, ratio);
      assertThat(levelDb(take, 64, seconds) - levelDb(take, 64, 0.1 * prompt))
          .isCloseTo(fall, within(0.7));
    }
  }

  private static double twoStagesDb(double t60s, double ratio) {
    return Decibels.ofGain(
        Math.pow(1000, -t60s) + Decibels.toGain(-12) * Math.pow(1000, -t60s / ratio));
  }

  private static double levelDb(Take take, int key, double seconds) {
    return take.toneDb(Measure.keyHz(key), seconds - 0.03, seconds + 0.03);
  }

  @Test
  void pairedCourseBeatsAtItsDetuning() {
    Take pair = new Restrung("mandolin", -200, 8, 2, 0).take().press(0, 69, 100).play(0.7);
    Take single = Restrung.bare("mandolin", 0).take().press(0, 69, 100).play(0.7);
    double beatSeconds = 1 / (Measure.keyHz(69.08) - Measure.keyHz(69));
    assertThat(levelDb(pair, 69, beatSeconds / 2) - levelDb(single, 69, beatSeconds / 2))
        .isCloseTo(Decibels.ofGain(0.7 - 0.3), within(1.0));
    assertThat(levelDb(pair, 69, beatSeconds))
        .isCloseTo(levelDb(single, 69, beatSeconds), within(0.5));
  }

  @Test
  void noteOnTheBodysStrongestModeDiesSooner() {
    Restrung loaded = Restrung.bare(GUITAR, 1);
    BodyFigures.Peak peak =
        loaded.design().body().peaks().stream()
            .filter(p -> p.frequencyHz() > 150)
            .max(Comparator.comparingDouble(BodyFigures.Peak::heightDb))
            .orElseThrow();
    double[] frequenciesHz = new double[128];
    Arrays.setAll(frequenciesHz, key -> key == 60 ? peak.frequencyHz() : Measure.keyHz(key));
    Tuning tuning = Tuning.of(frequenciesHz);
    double[] on = new Take(loaded.dry().tuning(tuning)).press(0, 60, 110).play(1.5).left;
    double[] off =
        new Take(Restrung.bare(GUITAR, 0).dry().tuning(tuning)).press(0, 60, 110).play(1.5).left;

    assertThat(
            Measure.t60Seconds(off, Take.RATE, peak.frequencyHz(), 0.7, 1.5)
                / Measure.t60Seconds(on, Take.RATE, peak.frequencyHz(), 0.7, 1.5))
        .isBetween(1.5, 2.1);
  }

  @Test
  void firstPartialsDecayFollowsTheBridgesConductance() {
    Restrung loaded = Restrung.bare(GUITAR, 2);
    Voicing voicing = new Voicing(loaded.design(), Tuning.equal(440), Take.RATE);
    for (int key = 64; key <= 83; key += 3) {
      double designed = loaded.t60Seconds(key) / voicing.bridgeSpeedUp(Measure.keyHz(key));
      assertThat(t60(loaded.take().press(0, key, 110).play(0.7), key, 0.3, 0.7))
          .isCloseTo(designed, withinPercentage(10));
    }
  }

  @Test
  void releaseDampsAtTheDesignedRate() {
    Restrung bare = Restrung.bare(GUITAR, 0);
    double damped = bare.design().strings().dampedT60Seconds().geometricAt(81);
    Take take = bare.take().press(0, 81, 110).release(0.4, 81).play(0.6);
    assertThat(t60(take, 81, 0.41, 0.41 + damped / 2))
        .isCloseTo(1 / (1 / damped + 1 / bare.t60Seconds(81)), withinPercentage(10));
  }

  @Test
  void halfPedalLengthensTheDecayAndLatePedalCatchesIt() {
    double last = Double.NEGATIVE_INFINITY;
    for (int pedal : new int[] {0, 56, 72, 127}) {
      Take take = guitar().control(0, 64, pedal).press(0, 64, 100).release(0.2, 64).play(0.5);
      assertThat(take.rmsDb(0.3, 0.5)).as("pedal at %d", pedal).isGreaterThan(last + 1);
      last = take.rmsDb(0.3, 0.5);
    }
    Take caught = guitar().press(0, 64, 100).release(0.2, 64).control(0.23, 64, 127).play(1.2);
    assertThat(t60(caught, 64, 0.6, 1.2))
        .isCloseTo(Restrung.bare(GUITAR, 0).t60Seconds(64), withinPercentage(10));
  }

  @Property(tries = 15, seed = "51")
  void noSecondStrokeTakesEnergyFromAString(
      @ForAll @IntRange(min = 40, max = 80) int key,
      @ForAll @IntRange(min = 1, max = 127) int velocity,
      @ForAll @IntRange(min = 4800, max = 24_000) int frame) {
    double at = frame / Take.RATE;
    Take once = guitar().press(0, key, 115).play(at + 0.4);
    Take twice = guitar().press(0, key, 115).press(at, key, velocity).play(at + 0.4);
    assertThat(twice.rmsDb(at + 0.1, at + 0.4)).isGreaterThan(once.rmsDb(at + 0.1, at + 0.4) - 2.5);
  }

  @Test
  void tremoloVariesButNeitherBuildsUpNorChangesBetweenRenders() {
    int spacing = 5120;
    Take[] takes = {guitar(), guitar()};
    for (Take take : takes) {
      for (int stroke = 0; stroke < 20; stroke++) {
        take.press(stroke * spacing / Take.RATE, 71, stroke == 0 ? 100 : 80);
      }
      take.play(20 * spacing / Take.RATE);
    }
    double[] left = takes[0].left;
    assertThat(left).isEqualTo(takes[1].left);
    double plainDb = Measure.rmsDb(guitar().press(0, 71, 80).play(0.2).left, 1, 0, spacing);
    for (int start = 8 * spacing; start < 19 * spacing; start += spacing) {
      double[] one = Arrays.copyOfRange(left, start, start + spacing);
      double[] next = Arrays.copyOfRange(left, start + spacing, start + 2 * spacing);
      assertThat(Measure.errorDb(next, one)).isGreaterThan(-35);
      assertThat(Measure.rmsDb(one, 1, 0, spacing)).isCloseTo(plainDb, within(3.0));
    }
  }

  @ParameterizedTest
  @CsvSource({"40, 24", "40, -24", "64, 24", "64, -24", "52, 48", "76, -48", "57, 1"})
  void wideBendKeepsRingingInTuneWithoutClick(int key, int semitones) {
    Take take = guitar().control(0, 101, 0, 100, 0, 6, Math.abs(semitones)).press(0, key, 90);
    take.bend(0.6, semitones > 0 ? 16_383 : 0).play(1.7);
    double bent = key + semitones * (semitones > 0 ? 8191.0 / 8192 : 1);
    assertThat(take.centsFrom(Measure.keyHz(bent), 0.9, 1.7)).isCloseTo(0, within(1.0));
    assertThat(take.rmsDb(0.8, 0.9)).isGreaterThan(take.rmsDb(0.5, 0.6) - 30);

    // A wave that is r times faster has a fourth difference r^4 times larger. A cut would add 3.
    double faster = Math.max(1, Math.pow(2, 4 * semitones / 12.0));
    double allowed =
        faster * take.roughness(0.5, 0.6) + 0.01 * Decibels.toGain(take.rmsDb(0.5, 0.6));
    assertThat(take.roughness(0.6, 0.9)).isLessThan(allowed);
  }

  @Test
  void noteStruckUnderABendStartsAtThatPitch() {
    Take take = guitar().control(0, 101, 0, 100, 0, 6, 12).bend(0, 0).press(0, 76, 90).play(0.5);
    assertThat(take.centsFrom(Measure.keyHz(64), 0.05, 0.5)).isCloseTo(0, within(1.0));
    assertThat(take.rmsDb(0, 0.5))
        .isCloseTo(guitar().press(0, 64, 90).play(0.5).rmsDb(0, 0.5), within(6.0));
  }
}
