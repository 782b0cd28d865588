package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.testkit.MidiScore;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What General MIDI, GS and XG mean as drums or effects is skipped, and the rest plays. */
class DrumsAndEffectsTest {
  private static final Map<String, String> RESETS =
      Map.of("GM", "F07E7F0901F7", "GS", "F04110421240007F0041F7", "XG", "F043104C00007E00F7");

  private static MidiScore after(String resets) throws Exception {
    MidiScore score = new MidiScore();
    for (String name : resets.split(" ", -1)) {
      if (RESETS.containsKey(name)) {
        score.sysEx(0, RESETS.get(name));
      }
    }
    return score;
  }

  private static void assertSkipped(Rendered rendered, String remark) {
    assertThat(rendered.wav().left()).containsOnly(0);
    assertThat(rendered.remarks()).contains(remark).endsWith("skipped");
  }

  private static void assertGuitar(Rendered rendered, int key) {
    assertThat(rendered.instruments()).containsExactly("nylon-guitar");
    assertThat(rendered.keyDb(key, 0.15, 0.4)).isGreaterThan(-55);
  }

  @ParameterizedTest
  @CsvSource({
    "none, 2, 127, drum", "XG, 15, 127, drum", "XG, 0, 126, drum", "XG GM, 4, 127, drum",
    "XG, 9, 127, drum", "GS, 9, 0, drum", "GM, 9, 0, drum", "none, 9, 0, drum",
    "GM, 10, 120, drum", "XG, 3, 64, effects", "none, 3, 64, effects"
  })
  void bankIsSkippedAndSaid(String resets, int channel, int bank, String remark) throws Exception {
    MidiScore score = after(resets).control(0, channel, 0, bank, 32, 0).program(channel, 24);
    assertSkipped(Rendered.of(score.note(channel, 57, 90, 0, 0.4)), remark);
  }

  @ParameterizedTest
  @CsvSource({"XG, 9, 0", "GM, 9, 121", "GS, 2, 127", "XG, 2, 0"})
  void bankIsMelodic(String resets, int channel, int bank) throws Exception {
    MidiScore score = after(resets).control(0, channel, 0, bank, 32, 0).program(channel, 24);
    assertGuitar(Rendered.of(score.note(channel, 57, 90, 0, 0.4)), 57);
  }

  @Test
  void channelTenOfXgStaysDrumsUntilItIsGivenABank() throws Exception {
    assertSkipped(Rendered.of(after("XG").program(9, 24).note(9, 57, 90, 0, 0.4)), "drum");
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "12, 3", "9, 0"})
  void partModeOutlastsAProgramChange(int channel, int mode) throws Exception {
    MidiScore score = after("XG").sysEx(0, "F043104C08 %02X 07 %02X F7".formatted(channel, mode));
    Rendered rendered = Rendered.of(score.program(channel, 24).note(channel, 57, 90, 0, 0.4));
    if (mode == 0) {
      assertGuitar(rendered, 57);
    } else {
      assertSkipped(rendered, "1 drum note");
    }
  }

  @Test
  void programsFrom112AreSkippedButForFretNoise() throws Exception {
    MidiScore score = new MidiScore();
    for (int program = 112; program < 128; program++) {
      score.send(program == 120 ? 0.5 : 0, 0xC5, program, 0);
      score.note(5, 60, 90, program == 120 ? 0.5 : 0, program == 120 ? 0.8 : 0.1);
    }
    Rendered rendered = Rendered.of(score);
    assertThat(rendered.remarks()).isEqualTo("15 notes of percussion or sound effects skipped");
    assertThat(rendered.wav().peakDb(0, 0.49)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(rendered.wav().peakDb()).isBetween(-70.0, -25.0);
  }

  @ParameterizedTest
  @CsvSource({
    "xg-drums-no-reset, 4 drum notes", "xg-then-gm-drums, 4 drum notes",
    "xg-partmode-then-program, 1 drum note", "xg-sfx-bank, 4 notes of percussion"
  })
  void referenceCasesAreSkipped(String name, String remark) throws Exception {
    assertSkipped(Rendered.ofCase(name), remark);
  }

  @Test
  void referenceCasesThatSound() throws Exception {
    assertGuitar(Rendered.ofCase("xg-channel-10-melodic"), 60);
    Rendered effects = Rendered.ofCase("effects-programs");
    assertThat(effects.wav().peakDb(0, 1.99)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(effects.wav().peakDb(2, 2.5)).isBetween(-70.0, -25.0);
    assertThat(effects.remarks()).startsWith("6 notes");
  }
}
