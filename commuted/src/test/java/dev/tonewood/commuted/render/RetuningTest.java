package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.testkit.MidiScore;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A note that is tuned far from its key sounds as the key at that pitch would. */
class RetuningTest {
  private static final int BEND_RANGE = 0;
  private static final int COARSE_TUNING = 2;

  private static void assertAlike(Rendered actual, Rendered expected, int key, double seconds) {
    assertThat(actual.wav().peakDb(seconds, seconds + 0.5))
        .isCloseTo(expected.wav().peakDb(seconds, seconds + 0.5), within(2.0));
    assertThat(actual.rmsDb(seconds, seconds + 0.5))
        .isCloseTo(expected.rmsDb(seconds, seconds + 0.5), within(2.0));
    assertThat(actual.centsFrom(key, seconds + 0.05, seconds + 0.5))
        .isCloseTo(expected.centsFrom(key, seconds + 0.05, seconds + 0.5), within(5.0));
  }

  @ParameterizedTest
  @CsvSource({
    "mts, 0, 127, 45",
    "mts, 0, 3, 81",
    "mts, 24, 120, 52",
    "mts, 46, 10, 67",
    "coarse, 25, 100, 55",
    "coarse, 0, 30, 78",
    "coarse, 33, 88, 40",
    "master, 6, 96, 60",
    "bend, 0, 84, 48",
    "bend, 27, 30, 66",
    "bend after, 24, 93, 57"
  })
  void soundsAsTheKeyAtThatPitch(String means, int program, int written, int sounding)
      throws Exception {
    int channel = written % 9;
    int shift = sounding - written;
    MidiScore score = new MidiScore().program(channel, program).rpn(0, channel, BEND_RANGE, 48);
    switch (means) {
      case "mts" ->
          score.sysEx(0, "F07F7F0802 00 01 %02X %02X0000 F7".formatted(written, sounding));
      case "master" -> score.sysEx(0, "F07F7F0404 00%02X F7".formatted(64 + shift));
      case "coarse" -> score.rpn(0, channel, COARSE_TUNING, 64 + shift);
      case "bend" -> score.bend(0, channel, shift / 48.0);
      default -> {}
    }
    score.note(channel, written, 80, 0.01, 0.6);
    if (means.equals("bend after")) {
      score.bend(0.01, channel, shift / 48.0);
    }
    MidiScore plain = new MidiScore().program(channel, program);
    assertAlike(
        Rendered.of(score), Rendered.of(plain.note(channel, sounding, 80, 0.01, 0.6)), sounding, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 24})
  void twoKeysTunedWithinASemitoneBothSound(int program) throws Exception {
    MidiScore score = new MidiScore().program(0, program);
    score.sysEx(0, "F07F7F0802 00 02 01 450000 02 453000 F7");
    Rendered both = Rendered.of(score.note(0, 1, 80, 0, 1).note(0, 2, 80, 0, 1));
    assertThat(both.keyDb(69.375, 0.1, 0.9)).isCloseTo(both.keyDb(69, 0.1, 0.9), within(10.0));
  }

  @ParameterizedTest
  @CsvSource({"0, 100, -48", "24, 88, -48", "25, 40, 47", "0, 30, 47"})
  void bendOfFourOctavesJustAfterTheStrokeStaysNearItsLevel(int program, int key, int semitones)
      throws Exception {
    MidiScore plain = new MidiScore().program(0, program).note(0, key, 100, 0, 0.5);
    double plainDb = Rendered.of(plain).wav().peakDb();
    plain.rpn(0, 0, BEND_RANGE, 48).bend(0.002, 0, semitones / 48.0);
    assertThat(Rendered.of(plain).wav().peakDb()).isLessThan(plainDb + 12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mts-spare-keys-guitar", "mts-spare-keys-piano", "mts-31edo-piano"})
  void referenceCasesSoundAsTheirPlainTwins(String name) throws Exception {
    Rendered retuned = Rendered.ofCase(name);
    Rendered plain = Rendered.ofCase(name + "-reference");
    for (PlayedNote note : plain.summary().playedNotes()) {
      assertAlike(retuned, plain, note.key(), note.startSeconds());
    }
  }

  @ParameterizedTest
  @CsvSource({"coarse-tune-guitar, 4", "octave-down-piano, 2"})
  void referenceCasesPlayTwoNotesAlike(String name, double secondSeconds) throws Exception {
    Rendered both = Rendered.ofCase(name);
    assertThat(both.rmsDb(0.01, 0.51))
        .isCloseTo(both.rmsDb(secondSeconds, secondSeconds + 0.5), within(2.0));
  }

  static List<String> builtIns() {
    return Instruments.names();
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void keyUnderTheCompassIsNoLouderThanTheLowest(String name) throws Exception {
    Instrument instrument = Instruments.named(name);
    int lowest = instrument.design().lowestKey();
    double lowestDb = peakDb(instrument, lowest);
    for (int key : new int[] {0, 12, lowest - 12}) {
      assertThat(peakDb(instrument, key)).as("key %d", key).isLessThanOrEqualTo(lowestDb);
    }
    // A dropped tuning stays usable. Neighbouring keys differ by the body's peaks in any case.
    assertThat(peakDb(instrument, lowest - 2) - lowestDb).isBetween(-7.0, 1.5);
  }

  private static double peakDb(Instrument instrument, int key) throws Exception {
    Renderer.Builder settings = Rendered.dry().trackInstrument("1", instrument).tailSeconds(0);
    return Rendered.of(settings, new MidiScore().note(0, key, 100, 0, 0.4)).wav().peakDb();
  }
}
