package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.testkit.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pickup and the amplifier, through the engine. */
class PluckedElectricTest {
  private static final int CLEAN = 27;
  private static final int OVERDRIVEN = 29;
  private static final int DISTORTED = 30;

  private static Take program(int program) {
    return new Take(Engine.builder().room(0)).send(0, 0xC0, program, 0);
  }

  private static Take pickupAt(double position, int key) {
    InstrumentDesign design =
        Restrung.bare("electric-guitar", 0).design().with(Strings.PICKUP_POSITION, position);
    Take take = new Take(Engine.builder().room(0).instrument(Instrument.of(design)));
    return take.press(0, key, 90).play(0.4);
  }

  @ParameterizedTest
  @CsvSource({"40, 0.25, 4", "64, 0.2, 5", "76, 0.25, 2"})
  void pickupMissesThePartialWhoseNodeItLiesUnder(int key, double position, int partial) {
    Take with = pickupAt(position, key);
    Take without = pickupAt(0, key);
    double hz = Measure.keyHz(key);
    double first = with.toneDb(hz, 0, 0.2) - without.toneDb(hz, 0, 0.2);
    assertThat(with.toneDb(partial * hz, 0, 0.2) - without.toneDb(partial * hz, 0, 0.2))
        .isLessThan(first - 14);
    assertThat(with.rmsDb(0, 0.4)).isCloseTo(without.rmsDb(0, 0.4), within(4.0));
  }

  @Test
  void driveCompressesAndSustains() {
    double lastRange = Double.POSITIVE_INFINITY;
    double lastFall = Double.POSITIVE_INFINITY;
    double cleanDb = program(CLEAN).press(0, 52, 90).play(0.5).rmsDb(0, 0.5);
    for (int program : new int[] {CLEAN, OVERDRIVEN, DISTORTED}) {
      Take loud = program(program).press(0, 52, 120).play(1.5);
      double range = loud.rmsDb(0, 0.3) - program(program).press(0, 52, 50).play(0.3).rmsDb(0, 0.3);
      double fall = loud.rmsDb(0, 0.3) - loud.rmsDb(1.2, 1.5);
      assertThat(range).isLessThan(lastRange - 2);
      assertThat(fall).isLessThan(lastFall - 2);
      assertThat(program(program).press(0, 52, 90).play(0.5).rmsDb(0, 0.5) - cleanDb)
          .isBetween(-1.0, 8.0);
      lastRange = range;
      lastFall = fall;
    }
  }

  @Test
  void stringsAreClippedTogether() {
    double hz = 2 * Measure.keyHz(64) - Measure.keyHz(68);
    Take clean = program(CLEAN).press(0, 64, 100).press(0, 68, 100).play(0.6);
    Take driven = program(DISTORTED).press(0, 64, 100).press(0, 68, 100).play(0.6);
    assertThat(driven.toneDb(hz, 0.2, 0.6)).isGreaterThan(clean.toneDb(hz, 0.2, 0.6) + 25);
  }

  @ParameterizedTest
  @ValueSource(ints = {OVERDRIVEN, DISTORTED})
  void amplifierComesInWithoutAClickAndFallsSilent(int program) {
    Take take = program(CLEAN).press(0, 57, 100).send(0.3, 0xC0, program, 0).release(0.6, 57);
    take.play(2);
    assertThat(take.roughness(0.3, 0.35)).isLessThan(3 * take.roughness(0.35, 0.5));
    assertThat(take.rmsDb(1.5, 2)).isLessThan(-120);
    assertThat(take.engine.isSilent()).isTrue();
  }
}
