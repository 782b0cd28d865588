package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.MidiScore;
import java.io.OutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Notes with no note-off, notes that cannot be heard, and silence at a piece's ends. */
class StuckNotesAndSilenceTest {
  @ParameterizedTest
  @CsvSource({"0, 0, 48, 1", "6, 25, 57, 3", "15, 0, 72, 40"})
  void lastNoteOffEndsEveryPress(int channel, int program, int key, int stuck) throws Exception {
    MidiScore score = new MidiScore().program(channel, program).endAt(1);
    for (int press = 0; press < stuck; press++) {
      score.send(0.005 * press, 0x90 | channel, key, 70);
    }
    Rendered rendered = Rendered.of(score.note(channel, key, 90, 0.3, 0.6));
    assertThat(rendered.rmsDb(1.1, 1.3)).isLessThan(rendered.rmsDb(0.4, 0.6) - 45);
  }

  @Test
  void stuckNoteDoesNotCutLaterNotesThatOverlap() throws Exception {
    MidiScore score = new MidiScore().send(0, 0x90, 55, 90).note(0, 55, 90, 0.1, 0.2);
    Rendered rendered = Rendered.of(score.note(0, 55, 90, 0.8, 1).note(0, 55, 90, 0.9, 1.6));
    assertThat(rendered.rmsDb(0.7, 0.79)).isLessThan(rendered.rmsDb(0.1, 0.2) - 45);
    assertThat(rendered.rmsDb(1.4, 1.6)).isGreaterThan(rendered.rmsDb(0.9, 1) - 20);
  }

  @Test
  void keyThatIsNeverReleasedRingsOnAndIsNamed() throws Exception {
    MidiScore score = new MidiScore().send(0, 0x92, 36, 110).note(2, 60, 90, 0, 0.2).endAt(1);
    String remark = "1 note with no note-off on channel 3";
    Rendered whole = Rendered.of(Rendered.dry(), score);
    assertThat(whole.wav().seconds()).isBetween(16.0, 21.0);
    assertThat(whole.remarks()).isEqualTo(remark);
    assertThat(Rendered.of(Rendered.dry().trim(true), score).remarks()).isEqualTo(remark);
    assertThat(Rendered.of(Rendered.dry().tailSeconds(0), score).remarks()).isEqualTo(remark);
  }

  @Test
  void unreleasedKeysOfEveryPortShareOnePhrase() throws Exception {
    MidiScore score = new MidiScore().send(0, 0x90, 60, 90).send(0, 0x90, 64, 90).endAt(0.2);
    score.track("second").port(1).send(0, 0x91, 67, 90);
    assertThat(Rendered.of(score).remarks())
        .isEqualTo("3 notes with no note-off on channels 1, 18");
  }

  @Test
  void keyThatEndsInAnotherWayOrNeverSoundsIsNotCalledUnreleased() throws Exception {
    MidiScore score = new MidiScore().send(0, 0x99, 36, 90);
    score.send(0, 0x90, 60, 90).control(0.1, 0, 123, 0);
    score.send(0, 0x91, 62, 90).note(1, 62, 90, 0.1, 0.2);
    score.control(0, 2, 64, 127).note(2, 64, 90, 0, 0.3);
    assertThat(Rendered.of(Rendered.dry().tailSeconds(0), score).remarks())
        .isEqualTo("1 drum note skipped");
  }

  @ParameterizedTest
  @CsvSource({"7, 0", "7, 5", "11, 0"})
  void channelThatIsTooQuietIsNamed(int controller, int value) throws Exception {
    MidiScore score = new MidiScore().control(0, 4, controller, value).note(4, 60, 90, 0, 0.2);
    Rendered rendered = Rendered.of(score.note(4, 64, 90, 0, 0.2));
    assertThat(rendered.wav().peakDb()).isLessThan(-60);
    assertThat(rendered.remarks()).isEqualTo("2 notes inaudible at the volume of channel 5");
  }

  @Test
  void noteThatSwellsFromNothingIsNotCalledInaudible() throws Exception {
    MidiScore score = new MidiScore().control(0, 0, 11, 0).note(0, 60, 90, 0, 0.4);
    Rendered rendered = Rendered.of(score.control(0.2, 0, 11, 127));
    assertThat(rendered.wav().peakDb()).isGreaterThan(-45);
    assertThat(rendered.remarks()).isEmpty();
  }

  @Test
  void silenceAtBothEndsIsSaidAndTrimmed() throws Exception {
    MidiScore score = new MidiScore().program(2, 24).control(1, 2, 7, 60).bend(2, 2, 0.5);
    score.note(9, 36, 90, 0, 0.1).note(2, 57, 90, 12, 12.5).note(2, 64, 90, 15, 15.5).endAt(40);
    Rendered whole = Rendered.of(Rendered.dry(), score);
    Rendered trimmed = Rendered.of(Rendered.dry().trim(true), score);
    assertThat(whole.remarks())
        .contains("12 s of silence at the start", "24 s of silence at the end", "--trim");
    assertThat(trimmed.remarks()).isEqualTo("1 drum note skipped");
    assertThat(trimmed.wav().seconds()).isBetween(3.5, 5.0);
    assertThat(trimmed.wav().peakDb(0, 0.03)).isGreaterThan(-50);
    double[] expected = Arrays.copyOfRange(whole.wav().left(), 12 * Rendered.RATE, 744_000);
    assertThat(Measure.errorDb(trimmed.wav().left(), expected)).isLessThan(-80);
  }

  @Test
  void trimmingKeepsWhatThePedalHoldsAndEndsANoteThatIsNeverReleased() throws Exception {
    MidiScore pedalled = new MidiScore().control(0, 0, 64, 127).note(0, 48, 90, 1, 1.1);
    pedalled.control(3, 0, 64, 0).endAt(600);
    assertThat(Rendered.of(Rendered.dry().trim(true), pedalled).wav().seconds())
        .isBetween(2.0, 3.5);
    MidiScore stuck = new MidiScore().program(0, 105).send(0, 0x90, 72, 90).endAt(600);
    assertThat(Rendered.of(Rendered.dry().trim(true), stuck).wav().seconds()).isBetween(0.5, 15.0);
  }

  @Test
  void trimmingAPieceWithNothingToHearLeavesNothing() throws Exception {
    MidiScore drums = new MidiScore().note(9, 36, 90, 5, 6).endAt(60);
    assertThat(Rendered.of(Rendered.dry().trim(true), drums).wav().seconds()).isZero();
  }

  @Test
  void referenceCases() throws Exception {
    Rendered stuck = Rendered.ofCase("two-ons-one-off");
    assertThat(stuck.rmsDb(1.5, 2)).isLessThan(stuck.rmsDb(0.5, 1) - 45);
    MidiFile late = Rendered.readCase("late-end-of-track");
    assertThat(Rendered.of(Rendered.dry().trim(true), late).wav().seconds()).isBetween(0.5, 2.0);
    RenderSummary summary = Rendered.dry().build().render(late, OutputStream.nullOutputStream());
    assertThat(summary.substitutions())
        .containsExactly("149 s of silence at the end, which --trim drops");
  }
}
