package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a piano's keys, dampers and pedal add to its strings, measured from the audio. */
class PianoActionTest {
  private static final int SUSTAIN = 64;

  private static Take withNoise(double noiseDb) {
    return new Take(
        Engine.builder().room(0).instrument(Instruments.piano().with("noise_db", noiseDb)));
  }

  /** What the noises add to a performance, which is left in the take's left channel. */
  private static Take noiseOf(double noiseDb, UnaryOperator<Take> performance) {
    double[] strings = performance.apply(withNoise(-120)).left;
    Take take = performance.apply(withNoise(noiseDb));
    Arrays.setAll(take.left, n -> take.left[n] - strings[n]);
    return take;
  }

  private static UnaryOperator<Take> note(int key, int releaseVelocity) {
    return take -> take.press(0, key, 80).send(0.5, 0x80, key, releaseVelocity).play(1);
  }

  private static double mediumNoteDb() {
    return Take.on("piano").press(0, 60, 80).play(0.3).rmsDb(0, 0.3);
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 60, 96})
  void aKeyIsHeardFaintlyAsItComesUp(int key) {
    Take noise = noiseOf(0, note(key, 64));
    assertThat(noise.rmsDb(0, 0.5)).isLessThan(-200);
    assertThat(noise.rmsDb(0.5, 0.8) - mediumNoteDb()).isBetween(-45.0, -25.0);
  }

  @Test
  void oneLevelScalesEveryNoiseOrTurnsThemOff() {
    UnaryOperator<Take> pedal =
        take -> take.control(0, SUSTAIN, 127).control(0.5, SUSTAIN, 0).play(1);
    assertThat(pedal.apply(withNoise(-120)).left).containsOnly(0);
    assertThat(noiseOf(6, pedal).rmsDb(0, 1) - noiseOf(0, pedal).rmsDb(0, 1))
        .isCloseTo(6, within(0.1));
    assertThat(noiseOf(6, note(60, 64)).rmsDb(0, 1) - noiseOf(0, note(60, 64)).rmsDb(0, 1))
        .isCloseTo(6, within(0.1));
  }

  @Test
  void aFastReleaseIsLouderAndStopsTheNoteSooner() {
    assertThat(noiseOf(0, note(60, 120)).rmsDb(0.5, 1))
        .isGreaterThan(noiseOf(0, note(60, 10)).rmsDb(0.5, 1) + 4);
    assertThat(note(60, 120).apply(withNoise(-120)).rmsDb(0.58, 0.68))
        .isLessThan(note(60, 10).apply(withNoise(-120)).rmsDb(0.58, 0.68) - 3);
  }

  @Test
  void thePedalIsHeardBothWaysAndLessWhenItIsEased() {
    Take stamped = Take.on("piano").control(0, SUSTAIN, 127).control(1.5, SUSTAIN, 0).play(2);
    assertThat(stamped.rmsDb(0, 0.3) - mediumNoteDb()).isBetween(-40.0, -20.0);
    assertThat(stamped.rmsDb(1.5, 1.8)).isGreaterThan(stamped.rmsDb(1.2, 1.5) + 3);

    Take eased = Take.on("piano");
    for (int step = 0; step <= 127; step++) {
      eased.control(step / 127.0, SUSTAIN, step);
    }
    assertThat(eased.play(1.5).rmsDb(0, 1.5)).isLessThan(stamped.rmsDb(0, 1.5) - 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {36, 60, 72, 84})
  void underThePedalTheOtherStringsRingAlong(int key) {
    double[] held = withNoise(-120).press(0, key, 80).play(2).left;
    double[] pedalled = withNoise(-120).control(0, SUSTAIN, 127).press(0, key, 80).play(2).left;
    assertThat(Measure.errorDb(pedalled, held)).isBetween(-32.0, -10.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {36, 60, 84})
  void aRepeatedNoteIsAnotherTakeOfTheSameLoudness(int key) {
    Take take = Take.on("piano");
    // A whole number of blocks, so that only the stroke can differ.
    double seconds = 49_152 / Take.RATE;
    double[] first = take.press(0, key, 80).control(0.9, 120, 0).play(seconds).left;
    double firstDb = take.rmsDb(0, 0.5);
    double[] second = take.press(0, key, 80).control(0.9, 120, 0).play(seconds).left;
    assertThat(Measure.errorDb(second, first)).isBetween(-45.0, -10.0);
    assertThat(take.rmsDb(0, 0.5)).isCloseTo(firstDb, within(1.0));
  }

  @Test
  void aSeedRepeatsItsTakeAndNoOther() {
    double[] take = note(60, 64).apply(new Take(Take.dry("piano").seed(7))).left;
    assertThat(note(60, 64).apply(new Take(Take.dry("piano").seed(7))).left).isEqualTo(take);
    assertThat(Measure.errorDb(note(60, 64).apply(Take.on("piano")).left, take))
        .isBetween(-45.0, -10.0);
  }

  /** Recorded pianos gain 2.2 to 4.8 dB in ten steps. */
  @ParameterizedTest
  @ValueSource(strings = {"piano", "upright-piano"})
  void tenStepsOfVelocityAddWhatARealPianosDo(String name) {
    Take take = Take.on(name);
    for (int velocity = 50; velocity < 100; velocity += 10) {
      double softerDb = RegulationTest.weightedDb(take, 60, velocity);
      assertThat(RegulationTest.weightedDb(take, 60, velocity + 10) - softerDb)
          .as("from %d", velocity)
          .isBetween(2.2, 4.8);
    }
  }
}
