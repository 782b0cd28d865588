package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Volume, pan, programs and drums. */
class MixTest {
  private static Take byProgram() {
    return new Take(Engine.builder().room(0));
  }

  private static double levelDb(Take take) {
    return take.press(0, 60, 90).play(0.3).rmsDb(0, 0.3);
  }

  @Test
  void volumeExpressionAndMasterVolumeFollowTheSquareLaw() {
    double plainDb = levelDb(byProgram());
    assertThat(levelDb(byProgram().control(0, 7, 50)) - plainDb).isCloseTo(-12.04, within(0.02));
    assertThat(levelDb(byProgram().control(0, 11, 64)) - plainDb).isCloseTo(-11.9, within(0.02));
    assertThat(levelDb(byProgram().sysEx(0, "F0 7F 7F 04 01 00 40 F7")) - plainDb)
        .isCloseTo(-12.04, within(0.02));
  }

  @Test
  void hardLeftLeavesTheRightSilentAtConstantPower() {
    Take take = byProgram().control(0, 10, 0);
    assertThat(levelDb(take) - levelDb(byProgram())).isCloseTo(3.01, within(0.02));
    assertThat(take.right).containsOnly(0);
  }

  @ParameterizedTest
  @CsvSource({
    "piano, 176, 7, 0",
    "piano, 176, 10, 127",
    "piano, 224, 0, 0",
    "nylon-guitar, 176, 11, 0",
    "nylon-guitar, 224, 0, 0"
  })
  void jumpsMakeNoClick(String instrument, int status, int first, int second) {
    Take take = Take.on(instrument).press(0, 48, 60).send(0.7003, status, first, second).play(1);
    double amplitude = Decibels.toGain(take.rmsDb(0.6, 0.7));
    // A cut would give three times the amplitude.
    assertThat(take.roughness(0.7, 0.9)).isLessThan(take.roughness(0.6, 0.7) + 0.03 * amplitude);
  }

  @Test
  void runningOutOfVoicesMakesNoClickAndDropsNoNewNote() {
    Take take = Take.on("piano");
    for (int note = 0; note < 16 * 24; note++) {
      int channel = note % 16 == 9 ? 0 : note % 16;
      take.send(0.004 * note, 0x90 + channel, 30 + note / 16, 30);
    }
    take.press(1.7, 84, 90).play(2);
    Take before = Take.on("piano").press(1.7, 84, 90).play(2);
    assertThat(take.roughness(1, 1.6)).isLessThan(2 * take.roughness(0.5, 1));
    double hz = Take.statedHz("piano", 84);
    assertThat(take.toneDb(hz, 1.7, 2)).isCloseTo(before.toneDb(hz, 1.7, 2), within(2.0));
  }

  @Test
  void programsChooseInstrumentsAndOthersGoToThePiano() {
    Take take = byProgram().send(0, 0xC0, 24, 0).press(0, 60, 90).send(0, 0xC1, 73, 0);
    take.send(0, 0x91, 72, 90).send(0, 0x99, 36, 90).play(0.1);
    assertThat(take.engine.instrumentsPlayed()).containsExactly("nylon-guitar", "piano");
    assertThat(take.engine.substitutions())
        .containsExactly("program 74 (pipe) substituted by the piano", "1 drum note skipped");
  }

  @Test
  void othersCanBeSkipped() {
    Take take = new Take(Engine.builder().skipOthers(true)).send(0, 0xC0, 73, 0);
    assertThat(take.press(0, 60, 90).play(0.1).left).containsOnly(0);
    assertThat(take.engine.substitutions()).containsExactly("program 74 (pipe) skipped");
  }

  @Test
  void drumPartsMoveByGsXgAndBank() {
    assertThat(levelDb(byProgram().sysEx(0, "F0 41 10 42 12 40 11 15 02 18 F7"))).isLessThan(-200);
    assertThat(levelDb(byProgram().sysEx(0, "F0 43 10 4C 08 00 07 01 F7"))).isLessThan(-200);
    assertThat(levelDb(byProgram().control(0, 0, 120).send(0, 0xC0, 0, 0))).isLessThan(-200);
    Take pitched = byProgram().sysEx(0, "F0 41 10 42 12 40 10 15 00 1B F7").send(0, 0x99, 60, 90);
    assertThat(pitched.play(0.3).rmsDb(0, 0.3)).isCloseTo(levelDb(byProgram()), within(0.01));
  }

  @Test
  void roomFollowsItsController() {
    double[][] takes = new double[3][];
    for (int i = 0; i < 3; i++) {
      Take take = new Take(Engine.builder()).control(0, 91, 40 * i);
      takes[i] = take.press(0, 72, 90).release(0.1, 72).play(0.8).left;
    }
    assertThat(lateDb(takes[1])).isGreaterThan(lateDb(takes[0]) + 3);
    // The soundboard rings on in every take, so the room is what a take adds to the dry one.
    for (int i = 1; i < 3; i++) {
      double[] wet = takes[i];
      Arrays.setAll(wet, n -> wet[n] - takes[0][n]);
    }
    assertThat(lateDb(takes[2]) - lateDb(takes[1])).isCloseTo(6.02, within(0.1));
  }

  private static double lateDb(double[] samples) {
    return Measure.rmsDb(samples, Take.RATE, 0.5, 0.8);
  }

  @Test
  void pianoIsWideAndSurvivesMono() {
    // The body throws each partial its own way on top of this; RegulationTest has it in mono.
    Instrument placed = Instruments.piano().with("body.stereo", 0).with("tail_db", -120);
    for (int key : new int[] {28, 60, 100}) {
      Take take = new Take(Engine.builder().room(0).instrument(placed)).press(0, key, 90).play(0.5);
      double[] mono = new double[take.left.length];
      Arrays.setAll(mono, n -> (take.left[n] + take.right[n]) / 2);
      double leftDb = take.rmsDb(0, 0.5);
      double rightDb = Measure.rmsDb(take.right, Take.RATE, 0, 0.5);
      assertThat(Measure.rmsDb(mono, Take.RATE, 0, 0.5))
          .isGreaterThan(Math.max(leftDb, rightDb) - 4);
      assertThat((leftDb - rightDb) * Math.signum(60 - key))
          .isGreaterThanOrEqualTo(key == 60 ? 0 : 2);
    }
  }

  @Test
  void pianosLowestOctaveLiesLeftOfItsHighest() {
    double apartDb = 0;
    for (int step = 0; step < 12; step++) {
      apartDb += (leftOverRightDb(21 + step) - leftOverRightDb(108 - step)) / 12;
    }
    assertThat(apartDb).isGreaterThan(4);
  }

  private static double leftOverRightDb(int key) {
    Take take = Take.on("piano").press(0, key, 90).play(0.5);
    return take.rmsDb(0, 0.5) - Measure.rmsDb(take.right, Take.RATE, 0, 0.5);
  }
}
