package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.testkit.MidiScore;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MIDI Polyphonic Expression. Channels count from 0, so the masters are 0 and 15. */
class MpeTest {
  private static final int BEND_RANGE = 0;
  private static final int ZONE = 6;
  private static final int GUITAR = 24;
  private static final Instrument HARP = Instruments.named("harp");

  private static MidiScore zone(int master, int members) throws Exception {
    return new MidiScore().rpn(0, master, ZONE, members).program(master, GUITAR);
  }

  private static void assertSounds(MidiScore score, double key) throws IOException {
    Rendered rendered = Rendered.of(score);
    assertThat(rendered.centsFrom(key, 0.3, 0.7)).isCloseTo(0, within(3.0));
    assertThat(rendered.keyDb(key, 0.3, 0.7)).isGreaterThan(rendered.rmsDb(0.3, 0.7) - 20);
  }

  @ParameterizedTest
  @CsvSource({"0, 15, 1", "0, 15, 15", "0, 10, 9", "15, 3, 12", "15, 15, 0", "15, 7, 9"})
  void memberBendsBy48SemitonesAndItsMasterAddsTwo(int master, int members, int member)
      throws Exception {
    MidiScore score = zone(master, members).note(member, 57, 90, 0, 0.7);
    assertSounds(score.bend(0.1, member, 3 / 48.0).bend(0.1, master, -0.5), 59);
  }

  @Test
  void rangeSentToOneMemberServesItsZoneAndNotTheOther() throws Exception {
    for (int[] row : new int[][] {{3, 60}, {13, 69}, {7, 57}}) {
      MidiScore score = zone(0, 4).rpn(0, 15, ZONE, 4).program(15, GUITAR).program(7, GUITAR);
      score.rpn(0, 1, BEND_RANGE, 12).note(row[0], 57, 90, 0, 0.7).bend(0.1, row[0], 0.25);
      assertSounds(score, row[0] == 7 ? 57.5 : row[1]);
    }
  }

  @Test
  void masterHasARangeOfItsOwn() throws Exception {
    MidiScore score = zone(0, 5).rpn(0, 0, BEND_RANGE, 12).note(2, 57, 90, 0, 0.7);
    assertSounds(score.bend(0.1, 0, 0.25), 60);
  }

  @Test
  void zoneOfNoMembersIsOff() throws Exception {
    MidiScore score = zone(0, 15).rpn(0, 0, ZONE, 0).program(1, GUITAR).note(1, 57, 90, 0, 0.7);
    assertSounds(score.bend(0.1, 1, 0.5).bend(0.1, 0, 0.5), 58);
  }

  @Test
  void releasedNoteKeepsItsPitchWhenItsChannelIsUsedAgain() throws Exception {
    MidiScore score = zone(0, 1).control(0, 0, 64, 127).bend(0, 1, 2 / 48.0);
    assertSounds(score.note(1, 57, 90, 0, 0.1).bend(0.2, 1, 0).endAt(0.7), 59);
  }

  @ParameterizedTest
  @CsvSource({"0, 3, 64", "15, 12, 64", "0, 9, 66"})
  void mastersPedalHoldsItsMembersNotes(int master, int member, int pedal) throws Exception {
    MidiScore score = new MidiScore().rpn(0, master, ZONE, 10).note(member, 60, 90, 0, 0.2);
    Rendered held =
        Rendered.of(score.control(0.1, master, pedal, 127).control(1, master, pedal, 0));
    assertThat(held.rmsDb(0.8, 1)).isGreaterThan(held.rmsDb(0, 0.2) - 25);
    assertThat(held.rmsDb(1.4, 1.45)).isLessThan(held.rmsDb(0.8, 1) - 30);
  }

  @Test
  void mastersSoftPedalAndVolumeReachItsMembers() throws Exception {
    MidiScore score = new MidiScore().rpn(0, 0, ZONE, 10).note(4, 60, 90, 0.1, 0.4);
    double plainDb = Rendered.of(score).rmsDb(0.1, 0.4);
    double softDb = Rendered.of(score.control(0, 0, 67, 127)).rmsDb(0.1, 0.4);
    assertThat(plainDb - softDb).isBetween(1.5, 8.0);
    assertThat(softDb - Rendered.of(score.control(0, 0, 7, 50)).rmsDb(0.1, 0.4))
        .isCloseTo(12, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({"0, 15, 1", "0, 15, 15", "0, 10, 9", "15, 3, 12", "15, 15, 0"})
  void memberPlaysItsMastersInstrument(int master, int members, int member) throws Exception {
    MidiScore score = zone(master, members).note(member, 57, 90, 0, 0.4);
    EngineBuilder mapped =
        Engine.builder().instrument(Instruments.ukulele()).instrument(master, HARP);
    assertThat(audio(mapped, score))
        .isEqualTo(audio(Engine.builder().instrument(HARP), score))
        .isNotEqualTo(audio(Engine.builder(), score));
  }

  @Test
  void memberKeepsAnInstrumentOfItsOwn() throws Exception {
    MidiScore score = zone(0, 4).note(2, 67, 90, 0, 0.4);
    EngineBuilder mapped =
        Engine.builder().instrument(0, HARP).instrument(2, Instruments.ukulele());
    assertThat(audio(mapped, score))
        .isEqualTo(audio(Engine.builder().instrument(Instruments.ukulele()), score));
  }

  @Test
  void mastersInstrumentStaysInsideItsZoneAndEndsWithIt() throws Exception {
    MidiScore score = zone(0, 4).note(5, 57, 90, 0, 0.2).rpn(0.1, 0, ZONE, 0);
    score.note(2, 64, 90, 0.2, 0.4);
    assertThat(audio(Engine.builder().instrument(0, HARP), score))
        .isEqualTo(audio(Engine.builder(), score));
  }

  private static double[] audio(EngineBuilder engine, MidiScore score) throws IOException {
    Renderer.Builder settings = Renderer.builder(engine).format(SampleFormat.F32).tailSeconds(0);
    return Rendered.of(settings, score).wav().left();
  }

  @Test
  void referenceCases() throws Exception {
    Rendered bend = Rendered.ofCase("mpe-bend");
    assertThat(bend.centsFrom(62, 1, 1.9)).isCloseTo(bend.centsFrom(60, 0.1, 0.7), within(5.0));
    Rendered pedal = Rendered.ofCase("mpe-master-pedal");
    assertThat(pedal.rmsDb(1.8, 2)).isGreaterThan(pedal.rmsDb(0, 0.2) - 30);
    Rendered ten = Rendered.ofCase("mpe-channel-10");
    assertThat(ten.summary().notes()).isEqualTo(15);
    assertThat(ten.keyDb(68, 2.42, 2.65)).isGreaterThan(ten.rmsDb(2.42, 2.65) - 10);
  }
}
