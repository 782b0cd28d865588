package dev.tonewood.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.cli.Outcome;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.MidiScore;
import dev.tonewood.testkit.SharedData;
import dev.tonewood.testkit.Wav;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
  @TempDir Path folder;
  private Path piece;

  @BeforeEach
  void writePiece() throws Exception {
    piece = new MidiScore().program(0, 24).note(0, 57, 90, 0, 1).write(folder.resolve("a.mid"));
  }

  @Test
  void byDefaultWritesSixteenBitsAt48KilohertzBesideTheInput() throws Exception {
    Outcome outcome = Outcome.of("render", piece);
    Wav wav = Wav.read(folder.resolve("a.wav"));
    assertThat(wav.rateHz()).isEqualTo(48_000);
    assertThat(wav.bits()).isEqualTo(16);
    assertThat(outcome.out()).contains("a.wav", "1 note on nylon-guitar").hasLineCount(1);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.code()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "--rate 22050 --format s24, 220",
    "--rate 192000 --format f32, 220",
    "--transpose -5, 164.814",
    "--a4 415, 207.5",
    "--factoring parallel-commuted --body-size 1.2 --body-ring 0.5, 220"
  })
  void thePitchFollowsTheOptions(String options, double expectedHz) throws Exception {
    Wav wav = render((Object[]) (options + " --dry").split(" "));
    double hz = Measure.peakHz(wav.left(), wav.rateHz(), expectedHz, 15, 0.2, 0.9);
    assertThat(Measure.cents(hz, expectedHz)).isCloseTo(0, within(1.0));
  }

  @Test
  void tunesToAScalaFile() throws Exception {
    Wav wav = render("--dry", "--scala", SharedData.projectRoot().resolve("examples/meantone.scl"));
    double hz = Measure.peakHz(wav.left(), wav.rateHz(), 220, 10, 0.2, 0.9);
    assertThat(Measure.cents(hz, 220)).isCloseTo(889.735 - 900, within(1.0));
  }

  @Test
  void theRoomRingsOnAfterADryNoteHasEnded() throws Exception {
    double dryDb = render("--dry", "--tail", 1, "--format", "f32").peakDb(1.5, 1.6);
    assertThat(render("--room", 3, "--tail", 1, "--format", "f32").peakDb(1.5, 1.6))
        .isGreaterThan(dryDb + 6);
  }

  @Test
  void aMappedChannelOverrulesTheInstrumentAndMayNameAFile() throws Exception {
    new MidiScore().note(0, 60, 90, 0, 0.2).note(1, 64, 90, 0, 0.2).write(piece);
    Path file = Files.writeString(folder.resolve("mine.toml"), Instruments.source("banjo"));
    Outcome outcome = Outcome.of("render", piece, "--map", "2=" + file, "--instrument", "ukulele");
    assertThat(outcome.out()).contains("2 notes on ", "ukulele", "banjo");
    assertThat(Outcome.of("render", piece, "--instrument", file, "-o", file).err())
        .contains("would replace the input");
  }

  @Test
  void playsThroughARecordedBody() throws Exception {
    double[] builtIn = render("--dry", "--tail", 0).left();
    Path body = SharedData.path("bodies/classical-guitar.wav");
    Wav wav = render("--dry", "--tail", 0, "--body", body);
    assertThat(wav.peakDb()).isBetween(-40.0, -1.0);
    assertThat(Measure.errorDb(wav.left(), builtIn)).isGreaterThan(-10);
  }

  @Test
  void saysOnceWhatWasSubstitutedOrSkipped() throws Exception {
    MidiScore score = new MidiScore().program(0, 73).note(0, 72, 90, 0, 0.1);
    score.note(0, 74, 90, 0.1, 0.2).note(9, 36, 90, 0, 0.1).note(9, 38, 90, 0, 0.1).write(piece);
    assertThat(Outcome.of("render", piece).out().toLowerCase(Locale.ROOT))
        .contains("2 notes on piano")
        .containsOnlyOnce("drum")
        .hasLineCount(1);
    assertThat(Outcome.of("render", piece, "--others", "skip").out()).contains("0 notes, silent");
  }

  @Test
  void jsonIsAllThatGoesToStandardOutput() throws Exception {
    byte[] whole = Files.readAllBytes(piece);
    Files.write(piece, Arrays.copyOf(whole, whole.length - 1));
    Outcome outcome = Outcome.onTerminal("render", piece, "--json", "--tail", 1);
    assertThat(outcome.out())
        .startsWith("{")
        .contains("\"frames\":96000", "\"notes\":1,", "the file is cut short")
        .hasLineCount(1);
    assertThat(outcome.err()).contains("warning: " + piece, "a.mid [---");
  }

  @Test
  void aPipeGetsTheSameSamplesAndTheSummaryGoesElsewhere() throws Exception {
    Outcome.of("render", piece);
    byte[] file = Files.readAllBytes(folder.resolve("a.wav"));
    Outcome outcome = Outcome.of("render", piece, "-o", "-");
    assertThat(Arrays.equals(outcome.bytes(), 44, outcome.bytes().length, file, 44, file.length))
        .isTrue();
    assertThat(outcome.err()).startsWith("standard output: ");
  }

  @ParameterizedTest
  @CsvSource({"missing, , no such file", "empty, '', is empty", "text, hello, not a Standard MIDI"})
  void badInputGetsOneLineAndNoOutput(String name, String content, String cause) throws Exception {
    Path file = folder.resolve(name + ".mid");
    if (content != null) {
      Files.writeString(file, content);
    }
    Outcome outcome = Outcome.of("render", file);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).startsWith("tonewood: " + file).contains(cause).hasLineCount(1);
    assertThat(folder.resolve(name + ".wav")).doesNotExist();
  }

  @Test
  void aFolderRendersPastABadFileAndResumes() throws Exception {
    Files.writeString(folder.resolve("bad.mid"), "not MIDI");
    Files.writeString(folder.resolve("notes.txt"), "not a piece");
    Files.copy(piece, folder.resolve("a.RMI"));
    Files.copy(piece, Files.createDirectory(folder.resolve("more")).resolve("b.mid"));
    Path out = folder.resolve("out");
    Outcome first = Outcome.of("render", folder, "-o", out);
    assertThat(first.code()).isEqualTo(1);
    assertThat(first.err()).contains("bad.mid: not a Standard MIDI File");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.wav", "a-2.wav", "more");

    Files.writeString(out.resolve("a-2.wav"), "kept");
    Files.delete(out.resolve("more/b.wav"));
    Outcome second =
        Outcome.of("render", folder, "-o", out, "--skip-existing", "--json", "--threads", 1);
    assertThat(second.out()).startsWith("{\"rendered\":1,\"skipped\":2,\"failed\":1,");
    assertThat(out.resolve("a-2.wav")).hasContent("kept");
    assertThat(Files.mismatch(out.resolve("more/b.wav"), out.resolve("a.wav"))).isEqualTo(-1);
  }

  private Wav render(Object... options) throws Exception {
    Outcome outcome =
        Outcome.of(Stream.concat(Stream.of("render", piece), Stream.of(options)).toArray());
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return Wav.read(folder.resolve("a.wav"));
  }
}
