package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.testkit.MidiScore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sustain pedal that is lifted and pressed again faster than a foot could. */
class PedalChangeTest {
  private static final int SUSTAIN = 64;

  /** Three keys that are up by 0.4 s, under a pedal. */
  private static MidiScore chord(int channel, int program, int root) throws Exception {
    MidiScore score = new MidiScore().program(channel, program).control(0, channel, SUSTAIN, 127);
    for (int interval : new int[] {0, 7, 16}) {
      score.note(channel, root + interval, 90, 0, 0.4);
    }
    return score.endAt(1);
  }

  private static MidiScore change(MidiScore score, int channel, double gapSeconds)
      throws Exception {
    return score.control(0.5, channel, SUSTAIN, 0).control(0.5 + gapSeconds, channel, SUSTAIN, 127);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 48, 0",
    "3, 0, 28, 0",
    "15, 0, 36, 0.001",
    "0, 0, 60, 0.029",
    "7, 0, 69, 0.06",
    "0, 24, 45, 0",
    "2, 25, 52, 0.01",
    "0, 6, 50, 0"
  })
  void oldChordIsDampedWhateverTheGap(int channel, int program, int root, double gapSeconds)
      throws Exception {
    Rendered held = Rendered.of(chord(channel, program, root));
    Rendered changed = Rendered.of(change(chord(channel, program, root), channel, gapSeconds));
    assertThat(held.rmsDb(0.8, 0.9) - changed.rmsDb(0.8, 0.9)).isGreaterThan(30);
    assertThat(held.rmsDb(1.2, 1.4) - changed.rmsDb(1.2, 1.4)).isGreaterThan(30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"repedal-0ms", "repedal-10ms", "repedal-60ms"})
  void referenceCasesFallBy30DbWithin300Milliseconds(String name) throws Exception {
    MidiScore held = new MidiScore().control(0, 0, SUSTAIN, 127).endAt(1.5);
    for (int key : new int[] {48, 64, 67}) {
      held.note(0, key, 90, 0, 0.9);
    }
    assertThat(Rendered.of(held).rmsDb(1.25, 1.3) - Rendered.ofCase(name).rmsDb(1.25, 1.3))
        .isGreaterThan(30);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.46, 0.5, 0.52})
  void newChordIsCaughtEvenIfItIsShort(double onSeconds) throws Exception {
    MidiScore score = chord(0, 0, 48).note(0, 62, 90, onSeconds, 0.56);
    Rendered changed = Rendered.of(change(score, 0, 0));
    Rendered alone =
        Rendered.of(
            new MidiScore().control(0, 0, SUSTAIN, 127).note(0, 62, 90, onSeconds, 0.56).endAt(1));
    assertThat(changed.rmsDb(1, 1.4)).isCloseTo(alone.rmsDb(1, 1.4), within(2.0));
  }

  @Test
  void keyOfTheOldChordThatComesUpAfterTheChangeIsNotCaught() throws Exception {
    MidiScore held = new MidiScore().control(0, 0, SUSTAIN, 127).note(0, 55, 90, 0, 0.5).endAt(1);
    MidiScore late = change(new MidiScore().control(0, 0, SUSTAIN, 127), 0, 0);
    late.note(0, 55, 90, 0, 0.5).endAt(1);
    assertThat(Rendered.of(held).rmsDb(0.9, 1) - Rendered.of(late).rmsDb(0.9, 1)).isGreaterThan(30);
  }

  @Test
  void keyThatBothChordsShareRingsOn() throws Exception {
    Rendered changed = Rendered.of(change(chord(0, 0, 48), 0, 0).note(0, 55, 90, 0.5, 0.6));
    assertThat(changed.keyDb(55, 1, 1.4)).isGreaterThan(changed.keyDb(48, 1, 1.4) + 30);
  }

  @Test
  void quickDipOfARecordedPedalOnlyThinsTheChord() throws Exception {
    MidiScore dipped = chord(0, 0, 36);
    int[] travel = {110, 85, 55, 25, 8, 25, 55, 85, 110, 127};
    for (int step = 0; step < travel.length; step++) {
      dipped.control(0.5 + 0.006 * step, 0, SUSTAIN, travel[step]);
    }
    double lossDb = Rendered.of(chord(0, 0, 36)).rmsDb(0.8, 1) - Rendered.of(dipped).rmsDb(0.8, 1);
    assertThat(lossDb).isBetween(0.5, 15.0);
  }
}
