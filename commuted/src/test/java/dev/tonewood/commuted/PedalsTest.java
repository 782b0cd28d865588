package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.testkit.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three pedals and the channel mode messages, measured on the piano. */
class PedalsTest {
  private static Take released(int pedal) {
    return Take.on("piano").control(0, 64, pedal).press(0, 60, 90).release(0.2, 60);
  }

  private static double lateDb(Take take) {
    return take.play(1.2).rmsDb(0.9, 1.2);
  }

  @Test
  void lightTouchOfThePedalDoesNothing() {
    assertThat(released(10).play(1).left).isEqualTo(released(0).play(1).left);
  }

  @Test
  void decayLengthensThroughHalfPedal() {
    double lastDb = released(0).play(0.6).rmsDb(0.3, 0.6);
    for (int pedal : new int[] {40, 52, 64, 80, 127}) {
      double db = released(pedal).play(0.6).rmsDb(0.3, 0.6);
      assertThat(db).as("CC64 at %d", pedal).isGreaterThan(lastDb + 1);
      lastDb = db;
    }
  }

  @Test
  void latePedalCatchesWhatStillRings() {
    double caughtDb = lateDb(released(0).control(0.23, 64, 127));
    assertThat(caughtDb).isGreaterThan(lateDb(released(0)) + 30);
    assertThat(lateDb(released(127)) - caughtDb).isBetween(1.0, 15.0);
  }

  @Test
  void sostenutoHoldsOnlyTheKeysThatWereDown() {
    Take take = Take.on("piano").press(0, 60, 90).control(0.1, 66, 127).release(0.2, 60);
    take.press(0.2, 66, 90).control(0.25, 66, 126).release(0.3, 66).control(1.5, 66, 0).play(2.5);
    double heldDb = take.toneDb(Measure.keyHz(60), 1, 1.5);
    assertThat(heldDb).isGreaterThan(take.toneDb(Measure.keyHz(66), 1, 1.5) + 30);
    assertThat(heldDb).isGreaterThan(take.toneDb(Measure.keyHz(60), 2, 2.5) + 40);
  }

  @Test
  void softPedalIsSofterAndDarker() {
    Take plain = Take.on("piano").press(0, 60, 90).play(0.5);
    Take soft = Take.on("piano").control(0, 67, 127).press(0, 60, 90).play(0.5);
    assertThat(plain.rmsDb(0, 0.5) - soft.rmsDb(0, 0.5)).isBetween(1.5, 8.0);
    assertThat(soft.centroidHz()).isLessThan(0.98 * plain.centroidHz());
  }

  @Test
  void topKeysHaveNoDamper() {
    assertThat(Take.on("piano").press(0, 96, 90).release(0.05, 96).play(0.6).rmsDb(0.4, 0.6))
        .isCloseTo(Take.on("piano").press(0, 96, 90).play(0.6).rmsDb(0.4, 0.6), within(1.0));
  }

  @Test
  void allNotesOffRespectsThePedal() {
    Take pedalled = Take.on("piano").control(0, 64, 127).press(0, 60, 90).control(0.2, 123, 0);
    assertThat(pedalled.play(1).left).isEqualTo(released(127).play(1).left);
    Take plain = Take.on("piano").press(0, 60, 90).control(0.2, 123, 0);
    assertThat(plain.play(1).left).isEqualTo(released(0).play(1).left);
  }

  @Test
  void resetLiftsThePedalAndKeepsVolumeAndPan() {
    Take reset = released(127).control(0, 7, 50, 10, 20).control(0.4, 121, 0).press(1, 64, 90);
    Take lifted = released(127).control(0, 7, 50, 10, 20).control(0.4, 64, 0).press(1, 64, 90);
    assertThat(reset.play(1.5).right).isEqualTo(lifted.play(1.5).right);
  }

  @ParameterizedTest
  @ValueSource(strings = {"piano", "nylon-guitar", "harp"})
  void allSoundOffSilencesStringsBodyAndRoomWithoutClick(String instrument) {
    Take take = new Take(Take.dry(instrument).room(1)).control(0, 64, 127).press(0, 45, 90);
    take.control(0.5, 120, 0).play(1);
    assertThat(take.rmsDb(0.55, 1)).isLessThan(-140);
    assertThat(take.roughness(0.5, 0.55)).isLessThan(2 * take.roughness(0.4, 0.5) + 1e-6);
  }

  @Test
  void noteJustAfterAllSoundOffStillPlays() {
    Take take = Take.on("piano").press(0, 45, 90).control(0.5, 120, 0).press(0.5, 70, 90).play(1);
    Take alone = Take.on("piano").press(0.5, 70, 90).play(1);
    assertThat(take.rmsDb(0.55, 1)).isCloseTo(alone.rmsDb(0.55, 1), within(1.0));
  }
}
