package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.testkit.Measure;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bends and every way of tuning, measured against the same note left alone. */
@org.junit.jupiter.params.ParameterizedClass
@ValueSource(strings = {"piano", "nylon-guitar"})
class PitchTest {
  private static final int KEY = 64;

  @org.junit.jupiter.params.Parameter String instrument;

  private Take take() {
    return Take.on(instrument);
  }

  /** A note that starts retuned takes the stretch of the key nearest to it. */
  private void assertShift(Take take, double semitones) {
    assertShift(take, semitones, (int) Math.round(semitones));
  }

  private void assertShift(Take take, double semitones, int keys) {
    double expectedHz =
        Take.statedHz(instrument, KEY + keys) * Math.pow(2, (semitones - keys) / 12);
    assertThat(take.press(0, KEY, 90).play(0.9).centsFrom(expectedHz, 0.2, 0.9))
        .isCloseTo(0, within(1.0));
  }

  @Test
  void bendRangeIsTwoSemitonesUntilSet() {
    assertShift(take().bend(0, 0), -2);
    assertShift(take().control(0, 101, 0, 100, 0, 6, 12, 38, 50).bend(0, 12_288), 6.25);
  }

  @Test
  void bendDuringTheAttackReachesTheNote() {
    assertShift(take().bend(0.02, 12_288), 1, 0);
  }

  @Test
  void parametersComeInAnyOrderAndNrpnLeaksIntoNone() {
    Take take = take().control(0, 100, 2, 101, 0, 6, 67).control(0, 99, 1, 98, 8, 6, 10, 38, 99);
    take.control(0, 101, 0, 100, 1, 6, 96, 38, 0).control(0, 98, 0, 99, 0, 6, 127, 96, 0);
    take.control(0, 100, 0, 101, 0, 6, 4).control(0, 101, 127, 100, 127, 6, 30).bend(0, 4096);
    assertShift(take, 3 + 0.5 - 2);
  }

  @Test
  void resetOfControllersCentresTheBendAndKeepsTheTuning() {
    assertShift(take().control(0, 101, 0, 100, 2, 6, 65).bend(0, 0).control(0, 121, 0), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "F0 7F 7F 04 03 00 60 F7, 0.5",
    "F0 7F 7F 04 04 00 3D F7, -3",
    "F0 41 10 42 12 40 00 00 00 05 02 0C 2D F7, 0.3",
    "F0 43 10 4C 00 00 06 42 F7, 2",
    "F0 41 10 42 12 40 11 44 7F 6C F7, 0.63",
    "F0 7E 7F 08 08 00 00 01 40 40 40 40 20 40 40 40 40 40 40 40 F7, -0.32",
    "F0 7E 7F 08 08 00 00 02 40 40 40 40 20 40 40 40 40 40 40 40 F7, 0",
    "F0 7F 7F 08 02 00 01 40 41 20 00 F7, 1.25",
    "F0 7F 7F 08 02 00 01 40 7F 7F 7F F7, 0"
  })
  void systemExclusiveTunes(String hex, double semitones) {
    assertShift(take().sysEx(0, hex), semitones);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "F0 7E 7F 09 01 F7",
        "F0 41 10 42 12 40 00 7F 00 41 F7",
        "F0 43 10 4C 00 00 7E 00 F7",
        "FF"
      })
  void resetsUndoEverything(String hex) {
    Take take = take().control(0, 7, 20, 10, 0, 64, 127, 101, 0, 100, 2, 6, 70).bend(0, 100);
    take.sysEx(0, "F0 7F 7F 04 01 00 20 F7").sysEx(0, hex).press(0, KEY, 90).release(0.1, KEY);
    assertThat(take.play(0.3).left)
        .isEqualTo(take().press(0, KEY, 90).release(0.1, KEY).play(0.3).left);
  }

  @Test
  void modulationWheelSwingsThePitchBothWays() {
    Take take = take().control(0, 1, 127).press(0, 76, 90).play(0.6);
    double[] cents =
        IntStream.range(0, 10)
            .mapToDouble(
                i -> take.centsFrom(Take.statedHz(instrument, 76), 0.2 + 0.02 * i, 0.23 + 0.02 * i))
            .sorted()
            .toArray();
    assertThat(cents[0]).isBetween(-60.0, -35.0);
    assertThat(cents[9]).isBetween(35.0, 60.0);
  }

  @Test
  void bendOnOneOfSixChannelsMovesThatStringAlone() {
    int[] keys = {41, 46, 52, 56, 61, 66};
    Take still = take();
    Take bent = take().send(0.3, 0xE4, 0, 96);
    for (int channel = 0; channel < keys.length; channel++) {
      still.send(0, 0x90 + channel, keys[channel], 90);
      bent.send(0, 0x90 + channel, keys[channel], 90);
    }
    still.play(1.5);
    bent.play(1.5);
    for (int channel = 0; channel < keys.length; channel++) {
      double hz = Take.statedHz(instrument, keys[channel]);
      double movedHz = channel == 4 ? hz * Math.pow(2, 1 / 12.0) : hz;
      assertThat(bent.toneDb(movedHz, 0.4, 1.5))
          .isCloseTo(still.toneDb(hz, 0.4, 1.5), within(channel == 4 ? 10.0 : 0.5));
    }
    double leftBehindHz = Take.statedHz(instrument, keys[4]);
    assertThat(bent.toneDb(leftBehindHz, 0.6, 1.5))
        .isLessThan(still.toneDb(leftBehindHz, 0.6, 1.5) - 20);
  }

  @Test
  void builderTransposesAndRetunes() {
    Take take = new Take(Take.dry(instrument).transpose(5).tuning(Tuning.equal(432)));
    assertThat(take.press(0, KEY, 90).play(1).centsFrom(Take.statedHz(instrument, 69), 0.2, 1))
        .isCloseTo(Measure.cents(432, 440), within(1.0));
  }
}
