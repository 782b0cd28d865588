package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.testkit.Measure;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A piano's strings are rung a hop ahead. A release and a bend must not show where hops fall. */
class PianoHopsTest {
  private static final double LONG_HOP_SECONDS = 1024 / Take.RATE;
  private static final double VIBRATO_HZ = 5.5;
  private static final int MODULATION = 1;

  private static EngineBuilder bareStrings() {
    Instrument piano =
        Instruments.piano()
            .with("strings.sympathy_db", -120)
            .with("noise_db", -120)
            .with("body.tail_db", -120);
    return Engine.builder().room(0).instrument(piano);
  }

  // These keys are clear of the resonators, which would ring on after the damper.
  @ParameterizedTest
  @ValueSource(ints = {69, 76, 81})
  void releaseTakesEffectWithinHalfMillisecondWhereverItFallsInHop(int key) {
    double hz = Take.statedHz("piano", key);
    Take held = new Take(bareStrings()).press(0, key, 80).play(1);
    DoubleSummaryStatistics lateSeconds = new DoubleSummaryStatistics();
    for (int step = 0; step < 9; step++) {
      double at = 0.4 + step * LONG_HOP_SECONDS / 9;
      Take take = new Take(bareStrings()).press(0, key, 80).release(at, key).play(1);
      double earlyDb = take.toneDb(hz, 0.5, 0.6) - held.toneDb(hz, 0.5, 0.6);
      double lateDb = take.toneDb(hz, 0.55, 0.65) - held.toneDb(hz, 0.55, 0.65);
      // Where the line of the damped decay meets the held note's level.
      lateSeconds.accept(0.55 - earlyDb * 0.05 / (lateDb - earlyDb) - at);
    }

    assertThat(lateSeconds.getMax()).isCloseTo(lateSeconds.getMin(), within(0.0005));
  }

  // A pitch that moves in steps has images of its sidebands around the steps' own rate.
  @Test
  void vibratoIsNotSteppedAtTheLongHopsRate() {
    Take take = new Take(bareStrings()).control(0, MODULATION, 20).press(0, 57, 60).play(2.2);
    double hz = Take.statedHz("piano", 57);
    double imageHz = hz + 1 / LONG_HOP_SECONDS - VIBRATO_HZ;

    assertThat(take.toneDb(imageHz, 0.2, 2.2) - take.toneDb(hz + VIBRATO_HZ, 0.2, 2.2))
        .isLessThan(-50);
  }

  @Test
  void changesOfHopKeepWithin60DbOfTheReference() {
    assertThat(Measure.errorDb(bentNowAndThen(false, 512), bentNowAndThen(true, 512)))
        .isLessThan(-60);
  }

  @Test
  void changesOfHopGiveTheSameSamplesInAnyBlocks() {
    assertThat(bentNowAndThen(false, 61)).isEqualTo(bentNowAndThen(false, 4000));
  }

  private static double[] bentNowAndThen(boolean reference, int blockFrames) {
    Take take = new Take(Take.dry("piano").reference(reference));
    IntStream.range(0, 24)
        .forEach(i -> take.press(0.13 * i, 45 + i, 80).release(0.13 * i + 0.3, 45 + i));
    take.bend(0.4, 8500).bend(0.45, 8192).bend(2.9, 7900);
    float[] left = new float[(int) (3.3 * Take.RATE)];
    float[] right = new float[left.length];
    for (int at = 0; at < left.length; at += blockFrames) {
      take.engine.render(left, right, at, Math.min(blockFrames, left.length - at));
    }
    return Measure.widen(left);
  }
}
