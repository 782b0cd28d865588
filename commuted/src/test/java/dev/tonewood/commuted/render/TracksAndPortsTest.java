package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.commuted.Instruments;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.MidiScore;
import dev.tonewood.testkit.Wav;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ports, tracks that share a channel, and tracks that are given an instrument or a stem. */
class TracksAndPortsTest {
  private static final int GUITAR = 24;
  private static final int BASS = 32;

  @TempDir Path folder;

  private static MidiScore guitar(int channel) throws Exception {
    return new MidiScore().track("Guitar").program(channel, GUITAR).note(channel, 57, 90, 0, 0.6);
  }

  private static MidiScore duet(int channel) throws Exception {
    return guitar(channel).track("Bass").program(channel, BASS).note(channel, 40, 90, 0.8, 1.2);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "5, 3", "15, 127"})
  void anotherPortLeavesAChannelAlone(int channel, int port) throws Exception {
    MidiScore both = guitar(channel).track("Other").port(port).program(channel, BASS);
    both.control(0, channel, 7, 40, 64, 127).bend(0.2, channel, 0.9).control(0.3, channel, 120, 0);
    both.sysEx(0.1, "F07F7F0404 004C F7").sysEx(0.4, "F07E7F0901F7");
    Rendered rendered = Rendered.of(both.note(channel, 72, 90, 1, 1.3));
    assertThat(rendered.errorDb(Rendered.of(guitar(channel)), 0.99)).isLessThan(-100);
    assertThat(rendered.instruments()).containsExactly("nylon-guitar", "piano");
    assertThat(rendered.keyDb(72, 1, 1.3)).isGreaterThan(-55);
  }

  @Test
  void portMayBeNamedLateOrByItsDevice() throws Exception {
    MidiScore late = guitar(0).track("MuseScore").control(0, 0, 7, 10).port(1);
    MidiScore named = new MidiScore().meta(0, 0x09, (byte) 'A').program(0, GUITAR);
    named.note(0, 57, 90, 0, 0.6).track("Other").meta(0, 0x09, (byte) 'B');
    for (MidiScore score : List.of(late, named.control(0, 0, 7, 10))) {
      assertThat(Rendered.of(score).errorDb(Rendered.of(guitar(0)), 1)).isLessThan(-100);
    }
  }

  @Test
  void everyPortHasItsDrums() throws Exception {
    Rendered rendered = Rendered.of(new MidiScore().port(2).note(9, 38, 90, 0, 0.1));
    assertThat(rendered.remarks()).isEqualTo("1 drum note skipped");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 11})
  void tracksOnOneChannelKeepTheirInstruments(int channel) throws Exception {
    Rendered rendered = Rendered.of(duet(channel));
    Rendered bass =
        Rendered.of(new MidiScore().program(channel, BASS).note(channel, 40, 90, 0.8, 1.2));
    assertThat(rendered.instruments()).containsExactly("nylon-guitar", "upright-bass");
    assertThat(rendered.errorDb(Rendered.of(guitar(channel)), 0.79)).isLessThan(-60);
    assertThat(rendered.keyDb(40, 0.9, 1.2)).isCloseTo(bass.keyDb(40, 0.9, 1.2), within(1.0));
  }

  @Test
  void secondStaffTakesTheInstrumentAndSharesThePedalOfTheFirst() throws Exception {
    MidiScore score = new MidiScore().track("Upper").program(0, 0).note(0, 67, 90, 0, 0.1);
    score.track("Lower").control(0, 0, 64, 127).note(0, 42, 60, 0, 0.1);
    score.track("Guitar").program(0, GUITAR).note(0, 57, 90, 1, 1.1);
    Rendered rendered = Rendered.of(score);
    assertThat(rendered.instruments()).containsExactly("piano", "piano", "nylon-guitar");
    assertThat(rendered.keyDb(67, 0.6, 0.9)).isGreaterThan(rendered.keyDb(67, 0, 0.1) - 25);
  }

  @Test
  void trackWithNoNotesControlsAllThatShareItsChannel() throws Exception {
    Rendered plain = Rendered.of(duet(0));
    Rendered soft = Rendered.of(duet(0).track("Mixer").control(0, 0, 7, 50));
    assertThat(plain.rmsDb(0.1, 0.5) - soft.rmsDb(0.1, 0.5)).isCloseTo(12, within(0.2));
    assertThat(plain.rmsDb(0.9, 1.2) - soft.rmsDb(0.9, 1.2)).isCloseTo(12, within(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Guitar", "guitar", "1"})
  void trackIsGivenAnInstrumentByNameOrNumber(String track) throws Exception {
    Rendered mapped =
        Rendered.of(Rendered.dry().trackInstrument(track, Instruments.banjo()), duet(0));
    Rendered banjo = Rendered.of(new MidiScore().program(0, 105).note(0, 57, 90, 0, 0.6));
    assertThat(mapped.instruments()).containsExactly("banjo", "upright-bass");
    assertThat(mapped.errorDb(banjo, 0.79)).isLessThan(-60);
  }

  @Test
  void unknownTrackIsRefusedWithTheChoices() {
    assertThatThrownBy(
            () -> Rendered.of(Rendered.dry().trackInstrument("3", Instruments.banjo()), duet(0)))
        .hasMessage("sequence: has no track \"3\"; its tracks are 1 \"Guitar\", 2 \"Bass\"");
  }

  @Test
  void stemsOfTracksOnOneChannelAddUpToTheMix() throws Exception {
    Renderer renderer = Rendered.dry().stemsBy(StemKind.TRACK).build();
    Path mix = folder.resolve("duet.wav");
    List<Path> stems = renderer.render(MidiFile.of(duet(0).sequence()), mix).stems();
    assertThat(stems)
        .containsExactly(folder.resolve("duet-track01.wav"), folder.resolve("duet-track02.wav"));
    Wav guitar = Wav.read(stems.get(0));
    Wav bass = Wav.read(stems.get(1));
    double[] sum = new double[guitar.left().length];
    Arrays.setAll(sum, n -> guitar.left()[n] + bass.left()[n]);
    assertThat(bass.peakDb(0, 0.79)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Measure.errorDb(sum, Wav.read(mix).left())).isLessThan(-60);
  }

  @Test
  void referenceCases() throws Exception {
    assertThat(Rendered.ofCase("two-ports").errorDb(Rendered.ofCase("two-ports-first-alone"), 2.4))
        .isLessThan(-100);
    assertThat(Rendered.ofCase("tracks-share-channel").instruments())
        .containsExactly("nylon-guitar", "upright-bass");
  }
}
