package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes as files really write them, on a modal and on a waveguide instrument. */
@org.junit.jupiter.params.ParameterizedClass
@ValueSource(strings = {"piano", "nylon-guitar"})
class NotesTest {
  @org.junit.jupiter.params.Parameter String instrument;

  private Take take() {
    return Take.on(instrument);
  }

  @Test
  void noteStartsAtItsOwnFrame() {
    // A piano's free strings, and the variation of its aftersound, begin with a hop.
    Instrument alone =
        Instruments.named(instrument).with("sympathy_db", -120).with("aftersound_db", -60);
    EngineBuilder engine = Engine.builder().room(0).instrument(alone);
    double[] early = new Take(engine).press(0, 60, 90).play(0.2).left;
    double[] late = new Take(engine).press(1001 / Take.RATE, 60, 90).play(0.3).left;
    assertThat(Arrays.copyOf(late, 1001)).containsOnly(0);
    assertThat(Measure.errorDb(Arrays.copyOfRange(late, 1001, late.length), early)).isLessThan(-55);
  }

  @Test
  void velocityZeroIsNoteOff() {
    assertThat(take().press(0, 60, 90).press(0.3, 60, 0).play(1).left)
        .isEqualTo(take().press(0, 60, 90).release(0.3, 60).play(1).left);
  }

  @Test
  void overlappingNotesOfOneKeyEndWithTheLastOff() {
    Take take = take().press(0, 52, 60).press(1, 52, 110).release(1.01, 52).release(2, 52).play(3);
    Take held = take().press(0, 52, 60).press(1, 52, 110).play(3);
    assertThat(take.rmsDb(1, 1.2)).isGreaterThan(take.rmsDb(0.8, 1) + 6);
    assertThat(take.rmsDb(1.7, 2)).isCloseTo(held.rmsDb(1.7, 2), within(0.1));
    assertThat(take.rmsDb(2.6, 3)).isLessThan(held.rmsDb(2.6, 3) - 25);
  }

  @Test
  void onAndOffTogetherMakeShortNote() {
    Take take = take().press(0, 60, 90).release(0, 60).play(1);
    Take held = take().press(0, 60, 90).play(1);
    assertThat(take.rmsDb(0, 0.04)).isCloseTo(held.rmsDb(0, 0.04), within(3.0));
    assertThat(take.rmsDb(0.6, 1)).isLessThan(held.rmsDb(0.6, 1) - 25);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.5013, 0.5031})
  void softRestrikeKeepsTheStringsEnergy(double seconds) {
    Take once = take().control(0, 64, 127).press(0, 52, 120).release(0.2, 52).play(1.2);
    Take twice =
        take()
            .control(0, 64, 127)
            .press(0, 52, 120)
            .release(0.2, 52)
            .press(seconds, 52, 15)
            .play(1.2);
    assertThat(twice.rmsDb(0.6, 1.2)).isCloseTo(once.rmsDb(0.6, 1.2), within(2.0));
  }

  @Test
  void harderStrokeIsBrighter() {
    assertThat(take().press(0, 55, 120).play(0.4).centroidHz())
        .isGreaterThan(1.02 * take().press(0, 55, 30).play(0.4).centroidHz());
  }

  @Test
  void everyKeyAtOnceBentAndRepeatedStaysFiniteAndDecays() {
    Take take = take().control(0, 64, 127, 101, 0, 100, 0, 6, 24);
    for (int round = 0; round < 4; round++) {
      take.bend(0.05 + 0.1 * round, round % 2 == 0 ? 16_383 : 0);
      for (int key = 0; key < 128; key++) {
        take.press(0.1 * round, key, 127);
      }
    }
    take.bend(0.6, 8192).play(6);
    assertThat(Arrays.stream(take.left).allMatch(Double::isFinite)).isTrue();
    assertThat(take.rmsDb(5.5, 6)).isLessThan(take.rmsDb(0.5, 1) - 6);
  }

  @Test
  void engineComesToRestAfterItsLastNote() {
    Take take = new Take(Take.dry(instrument).room(1)).press(0, 60, 100).release(0.5, 60).play(12);
    assertThat(take.engine.isSilent()).isTrue();
    assertThat(take.play(1).left).containsOnly(0);
  }

  @Test
  void releaseAllEndsEvenUndampedNotesSmoothly() {
    Take take = take().control(0, 64, 127).press(0, 45, 60).press(0, 91, 60);
    take.play(0.3);
    double before = take.roughness(0.25, 0.3);
    take.engine.releaseAll();
    take.play(1);
    assertThat(take.roughness(0.001, 1)).isLessThan(1.5 * before);
    assertThat(take.engine.isSilent()).isTrue();
  }
}
