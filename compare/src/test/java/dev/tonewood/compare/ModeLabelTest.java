package dev.tonewood.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.body.Bodies;
import dev.tonewood.dsp.Mode;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModeLabelTest {
  @ParameterizedTest
  @CsvSource({"440, A4, 0", "100, G2, 35.0", "256, C4, -37.6", "246.94, B3, 0", "90, F#2, -47.4"})
  void givesTheNearestNoteAndTheCentsFromIt(double hz, String note, double cents) {
    ModeLabel label = ModeLabel.of(List.of(Mode.of(hz, 5)), false).get(0);
    assertThat(label.note()).isEqualTo(note);
    assertThat(label.cents()).isCloseTo(cents, within(0.1));
  }

  @Test
  void namesTheTallestPeakInEachRangeAndNothingWithoutAnAirMode() {
    List<Mode> modes =
        List.of(
            new Mode(98, 3, 0.1, 0),
            new Mode(150, 6, 0.01, 0),
            new Mode(190, 6, 0.3, 0),
            new Mode(235, 6, 0.05, 0),
            new Mode(400, 9, 0.2, 0));
    assertThat(ModeLabel.of(modes, true))
        .extracting(ModeLabel::role)
        .containsExactly("air", "", "top", "back", "");
    assertThat(ModeLabel.of(modes.subList(1, 5), true)).allMatch(it -> it.role().isEmpty());
  }

  @Test
  void agreesWithThePublisherOfARealTap() throws IOException {
    List<Mode> modes = Bodies.open(SharedData.path("bodies/guitar-tap.wav")).modes();
    assertThat(ModeLabel.of(modes, true).stream().filter(it -> !it.role().isEmpty()).toList())
        .zipSatisfy(
            List.of(87.23, 164.05, 240.57),
            (label, hz) -> assertThat(label.mode().frequencyHz()).isCloseTo(hz, within(0.01 * hz)));
  }
}
