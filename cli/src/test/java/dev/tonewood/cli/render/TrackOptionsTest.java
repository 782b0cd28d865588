package dev.tonewood.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.cli.Outcome;
import dev.tonewood.testkit.MidiScore;
import dev.tonewood.testkit.Wav;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that name tracks, trim a piece and choose a take. */
class TrackOptionsTest {
  @TempDir Path folder;
  private Path piece;

  @BeforeEach
  void writePiece() throws Exception {
    MidiScore score = new MidiScore().track("Lead = 1").program(0, 24).note(0, 57, 90, 1, 1.3);
    score.track("Bass").program(0, 32).note(0, 40, 90, 1.5, 1.8).endAt(15);
    piece = score.write(folder.resolve("a.mid"));
  }

  @Test
  void tracksGetInstrumentsAndStems() throws Exception {
    Outcome outcome =
        Outcome.of(
            "render",
            piece,
            "--map-track",
            "Lead = 1=banjo",
            "--map-track",
            "2=harp",
            "--stems-by",
            "track",
            "--trim",
            "--dry");
    assertThat(outcome.out()).contains("2 notes on banjo and harp", "2 stems");
    assertThat(Wav.read(folder.resolve("a-track01.wav")).peakDb(0, 0.03)).isGreaterThan(-40);
    Wav second = Wav.read(folder.resolve("a-track02.wav"));
    assertThat(second.peakDb(0, 0.49)).isLessThan(-90);
    assertThat(second.peakDb(0.5, 0.6)).isGreaterThan(-40);
  }

  @ParameterizedTest
  @CsvSource({"Drums=harp, 2 \"Bass\"", "Bass, NAME_OR_NUMBER=INSTRUMENT", "Bass=hrap, harp"})
  void badMappingGetsOneLineAndNoOutput(String mapping, String help) {
    Outcome outcome = Outcome.of("render", piece, "--map-track", mapping);
    assertThat(outcome.code()).isNotZero();
    assertThat(outcome.err()).contains(help).hasLineCount(1);
    assertThat(folder.resolve("a.wav")).doesNotExist();
  }

  @Test
  void summarySaysWhatTrimWouldDrop() throws Exception {
    assertThat(Outcome.of("render", piece).out()).contains("s of silence at the end, which --trim");
    assertThat(Outcome.of("render", piece, "--trim").out()).doesNotContain("silence");
    assertThat(Wav.read(folder.resolve("a.wav")).seconds()).isBetween(0.8, 4.0);
  }

  @Test
  void seedChoosesATakeThatRepeats() {
    assertThat(take("7")).isEqualTo(take("7")).isNotEqualTo(take("8"));
  }

  private byte[] take(String seed) {
    Outcome outcome = Outcome.of("render", piece, "--trim", "--seed", seed, "-o", "-");
    assertThat(outcome.code()).isZero();
    return outcome.bytes();
  }
}
