package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Among many bass strings, a new one is rung half a hop after them. That must not be heard. */
class CrowdedPianoTest {
  private static final int CROWD_KEYS = 22;
  private static final int LOWEST_BASS_KEY = 21;
  private static final int LOWEST_TREBLE_KEY = 87;
  private static final int FRAMES = 24_000;

  // What differs is the moment at which the take's own variation fades in.
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.103, 0.106, 0.109})
  void noteAmongBassStringsIsWithin50DbOfItselfAmongTrebleOnes(double atSeconds) {
    assertThat(
            Measure.errorDb(note(LOWEST_BASS_KEY, atSeconds), note(LOWEST_TREBLE_KEY, atSeconds)))
        .isLessThan(-50);
  }

  @Test
  void everyKeyAtOnceGivesTheSameSamplesInAnyBlocks() {
    assertThat(everyKey(61)).isEqualTo(everyKey(FRAMES));
  }

  @Test
  void dampersTakeEveryStringDown60DbWithinTwoSeconds() {
    Take take = crowd(LOWEST_BASS_KEY, 100);
    IntStream.range(0, CROWD_KEYS).forEach(i -> take.release(0.2, LOWEST_BASS_KEY + i));
    take.play(2.3);

    assertThat(take.rmsDb(2.2, 2.3) - take.rmsDb(0.1, 0.2)).isLessThan(-60);
  }

  // Strings add, so the crowd can be taken away again.
  private static double[] note(int lowestKey, double atSeconds) {
    double[] sound = crowd(lowestKey, 10).press(atSeconds, 60, 100).play(1).left;
    double[] crowd = crowd(lowestKey, 10).play(1).left;
    Arrays.setAll(sound, n -> sound[n] - crowd[n]);
    return sound;
  }

  private static Take crowd(int lowestKey, int velocity) {
    Instrument piano = Instruments.piano().with("strings.sympathy_db", "-120");
    Take take = new Take(Engine.builder().room(0).instrument(piano));
    IntStream.range(0, CROWD_KEYS).forEach(i -> take.press(0, lowestKey + i, velocity));
    return take;
  }

  private static float[] everyKey(int blockFrames) {
    Engine engine = Take.dry("piano").offline(true).build();
    for (int key = 21; key <= 108; key++) {
      engine.noteOn(0, key, 90, 7 * key);
      engine.noteOff(0, key, 150 * key);
    }
    float[] left = new float[FRAMES];
    float[] right = new float[FRAMES];
    for (int at = 0; at < FRAMES; at += blockFrames) {
      engine.render(left, right, at, Math.min(blockFrames, FRAMES - at));
    }
    return left;
  }
}
