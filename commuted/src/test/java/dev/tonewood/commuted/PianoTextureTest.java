package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.testkit.Measure;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The pianos' fine structure, in the ranges that four recorded pianos span. These keys and
 * velocities are not among the recordings that the built-ins were fitted to.
 */
class PianoTextureTest {
  private static List<PianoNote> notes(String name, double seconds, int... keys) {
    Voicing voicing = new Voicing(Instruments.named(name).design(), Tuning.equal(440), Take.RATE);
    Take take = Take.on(name);
    return IntStream.of(keys)
        .mapToObj(
            key -> {
              take.press(0, key, 60 + key % 3 * 15).control(seconds, 120, 0).play(seconds + 0.1);
              return new PianoNote(take, voicing.string(key));
            })
        .toList();
  }

  private static double typical(List<PianoNote> notes, ToDoubleFunction<PianoNote> trait) {
    return PianoNote.median(notes.stream().mapToDouble(trait));
  }

  private static void assertUneven(List<PianoNote> notes) {
    assertThat(typical(notes, PianoNote::jagDb)).as("jag").isBetween(3.5, 8.0);
    assertThat(typical(notes, PianoNote::scatter)).as("scatter").isBetween(1.35, 2.2);
    assertThat(typical(notes, PianoNote::spreadDb)).as("spread").isBetween(3.5, 8.0);
    assertThat(typical(notes, PianoNote::correlation)).as("stereo").isBetween(0.1, 0.8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"piano", "upright-piano"})
  void theBassIsUnevenAndSwells(String name) {
    List<PianoNote> notes = notes(name, 1.1, 23, 26, 28, 32, 34, 37, 40, 43, 46);
    assertUneven(notes);
    assertThat(typical(notes, PianoNote::clickDb)).as("click").isLessThan(-14);
  }

  @ParameterizedTest
  @ValueSource(strings = {"piano", "upright-piano"})
  void theMiddleIsUnevenAndGoesOnBeating(String name) {
    List<PianoNote> notes = notes(name, 3.4, 50, 53, 56, 58, 61, 64, 68, 71, 74);
    assertUneven(notes);
    assertThat(typical(notes, PianoNote::clickDb)).as("click").isLessThan(-11);
    assertThat(typical(notes, note -> note.lateRippleDb(4))).as("late").isBetween(1.2, 3.0);
    assertThat(typical(notes, PianoNote::haloDb)).as("halo").isBetween(-55.0, -32.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"piano", "upright-piano"})
  void theTrebleBeatsInAHalo(String name) {
    List<PianoNote> notes = notes(name, 3.4, 77, 80, 83, 86, 89, 92, 95, 99, 104);
    assertThat(typical(notes, PianoNote::correlation)).as("stereo").isBetween(0.1, 0.8);
    assertThat(typical(notes, PianoNote::clickDb)).as("click").isLessThan(-14);
    assertThat(typical(notes, PianoNote::haloDb)).as("halo").isBetween(-45.0, -20.0);
    // The top octave has died away by then.
    assertThat(typical(notes.subList(0, 5), note -> note.lateRippleDb(2)))
        .as("late")
        .isBetween(2.0, 5.5);
  }

  @Test
  void theHonkyTonkIsTheUprightBeatingFastAboutTheSamePitch() {
    Voicing upright =
        new Voicing(Instruments.uprightPiano().design(), Tuning.equal(440), Take.RATE);
    for (int key = 57; key <= 72; key += 5) {
      Take tuned = Take.on("upright-piano").press(0, key, 80).play(1.1);
      Take detuned = new Take(Engine.builder().room(0)).send(0, 0xC0, 3, 0);
      detuned.press(0, key, 80).play(1.1);
      assertThat(new PianoNote(detuned, upright.string(key)).rippleDb(1, 0.1, 0.02))
          .as("key %d", key)
          .isGreaterThan(1 + new PianoNote(tuned, upright.string(key)).rippleDb(1, 0.1, 0.02));
      assertThat(detuned.centsFrom(Measure.keyHz(key), 0.02, 1)).isCloseTo(0, within(20.0));
      assertThat(detuned.rmsDb(0, 0.4)).isCloseTo(tuned.rmsDb(0, 0.4), within(4.0));
    }
  }
}
