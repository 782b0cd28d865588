package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which string plays a note, as heard in the audio. */
class FingeringTest {

  private static Take guitar() {
    return Restrung.bare("steel-guitar", 0).take();
  }

  /** How much quieter a key's first partial is than when it is played alone at time zero. */
  private static double lossDb(Take take, int key) {
    double hz = Measure.keyHz(key);
    return guitar().press(0, key, 90).play(2).toneDb(hz, 1, 2) - take.toneDb(hz, 1, 2);
  }

  @Test
  void newNoteOnTheOnlyStringThatReachesItStopsTheOld() {
    Take take = guitar().press(0, 40, 90).press(0.4, 43, 90).play(2);
    assertThat(lossDb(take, 40)).isGreaterThan(30);
    assertThat(lossDb(take, 43)).isLessThan(1);
  }

  @Test
  void heldNoteRingsOnWhereAnotherStringIsFree() {
    Take take = guitar().press(0, 64, 90).press(0.4, 67, 90).play(2);
    assertThat(lossDb(take, 64)).isCloseTo(0, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "38 45 50 57 62 66",
        "40 41 42 43",
        "60 61 62 63 64 65 66 67 68 69",
        "30 33 95 97"
      })
  void noChordLosesANote(String chord) {
    int[] keys = Arrays.stream(chord.split(" ")).mapToInt(Integer::parseInt).toArray();
    Take take = guitar();
    for (int i = 0; i < keys.length; i++) {
      take.press(0.01 * i, keys[i], 90);
    }
    take.play(2);
    for (int key : keys) {
      assertThat(lossDb(take, key)).as("key %d", key).isLessThan(6);
    }
  }

  @Test
  void pedalledScaleLeavesNoMoreNotesThanStrings() {
    int[] keys = {61, 62, 63, 64, 65, 66, 67, 68, 69};
    Take take = guitar().control(0, 64, 127);
    for (int i = 0; i < keys.length; i++) {
      take.press(0.08 * i, keys[i], 90).release(0.08 * i + 0.05, keys[i]);
    }
    take.play(2);
    assertThat(Arrays.stream(keys).filter(key -> lossDb(take, key) < 20))
        .hasSizeBetween(4, 6)
        .contains(69);
  }

  @Test
  void sameNoteOnAHeavierStringIsStifferAndDuller() {
    // The top string is taken by a faint note, so that E4 falls on the B string.
    Take high = guitar().press(0, 73, 1).press(0, 64, 110).play(1);
    Take open = guitar().press(0, 64, 110).play(1);
    double eighthHz = 8 * Measure.keyHz(64);
    double highCents = high.centsFrom(eighthHz, 0.1, 1);
    double openCents = open.centsFrom(eighthHz, 0.1, 1);
    assertThat(highCents).isGreaterThan(1.5 * openCents);
    assertThat(
            Measure.t60Seconds(
                high.left, Take.RATE, Measure.keyHz(100 + highCents / 100), 0.2, 0.6))
        .isLessThan(
            0.9
                * Measure.t60Seconds(
                    open.left, Take.RATE, Measure.keyHz(100 + openCents / 100), 0.2, 0.6));
  }

  @Test
  void everyStringOfAHarpRingsAtOnce() {
    Restrung harp = Restrung.bare("harp", 0);
    Take take = harp.take();
    for (int key = harp.design().lowestKey(); key <= harp.design().highestKey(); key++) {
      take.press(0.003 * key, key, key == 41 ? 110 : 10);
    }
    double hz = Take.statedHz("harp", 41);
    assertThat(take.play(2).toneDb(hz, 0.5, 2))
        .isCloseTo(harp.take().press(0.003 * 41, 41, 110).play(2).toneDb(hz, 0.5, 2), within(1.0));
  }

  @Test
  void runningOutOfVoicesMakesNoClickAndDropsNoNewNote() {
    Take take = guitar();
    // Eight channels fill the pool with six notes each, and then seven more arrive, very softly.
    int[] channels = {0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 15};
    for (int i = 0; i < channels.length; i++) {
      for (int key : new int[] {40, 45, 50, 55, 59, 64}) {
        take.send(i < 8 ? 0 : 1, 0x90 + channels[i], key, i < 8 ? 90 : 1);
      }
    }
    take.press(1.2, 78, 90).play(1.7);
    Take faint = guitar();
    for (int key : new int[] {40, 45, 50, 55, 59, 64}) {
      faint.press(0, key, 1);
    }
    double attacks = 7 * faint.play(0.2).roughness(0.0001, 0.2);
    assertThat(take.roughness(1, 1.2)).isLessThan(take.roughness(0.9, 1) + 1.5 * attacks);
    double hz = Measure.keyHz(78);
    assertThat(take.toneDb(hz, 1.2, 1.7))
        .isCloseTo(guitar().press(1.2, 78, 90).play(1.7).toneDb(hz, 1.2, 1.7), within(1.5));
  }
}
