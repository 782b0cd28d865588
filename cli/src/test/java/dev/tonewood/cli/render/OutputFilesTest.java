package dev.tonewood.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.cli.Main;
import dev.tonewood.cli.Outcome;
import dev.tonewood.dsp.audio.AudioFiles;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.MidiScore;
import dev.tonewood.testkit.Programs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {
  @TempDir Path folder;
  @TempDir Path elsewhere;
  private Path piece;

  @BeforeEach
  void writePiece() throws Exception {
    MidiScore score = new MidiScore().program(0, 24).program(1, 24);
    score.note(0, 57, 110, 0, 1).note(1, 64, 50, 1, 2).note(0, 45, 80, 2, 3);
    piece = score.write(folder.resolve("a.mid"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--format s16", "--format s24 --mono --rate 44.1k --gain 30dB"})
  void flacHoldsTheSamplesOfTheWav(String options) throws Exception {
    assertThat(render("a.FLAC", options)).isDeepEqualTo(render("a.wav", options));
    assertThat(Files.size(folder.resolve("a.FLAC")))
        .isLessThan(Files.size(folder.resolve("a.wav")) * 2 / 3);
  }

  @Test
  void aPipeAndAFolderTakeTheirTypeFromTheOption() throws Exception {
    Outcome.of("render", piece, "--type", "flac", "--stems");
    assertThat(folder.toFile().list()).contains("a.flac", "a-ch01.flac", "a-ch02.flac");
    Path piped =
        Files.write(
            folder.resolve("piped"),
            Outcome.of("render", piece, "-o", "-", "--type", "flac").bytes());
    assertThat(piped).content(StandardCharsets.ISO_8859_1).startsWith("fLaC");
    assertThat(AudioFiles.read(piped, 60).channels())
        .isDeepEqualTo(AudioFiles.read(folder.resolve("a.flac"), 60).channels());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp3", "-i: %d.ogg", "a.opus"})
  void aLossyFileHasTheLengthAndTimingOfTheWavAndRepeats(String name) throws Exception {
    Programs.find("ffmpeg");
    double[] wav = render("a.wav", "--normalize")[0];
    double[] lossy = render(name, "--normalize")[0];
    assertThat(lossy.length).isCloseTo(wav.length, within(1024));
    assertThat(Measure.errorDb(lossy, Arrays.copyOf(wav, wav.length - 1024))).isLessThan(-20);
    byte[] first = Files.readAllBytes(folder.resolve(name));
    render(name, "--normalize --threads 1");
    assertThat(folder.resolve(name)).hasBinaryContent(first);
  }

  @Test
  void monoIsTheMeanOfLeftAndRight() throws Exception {
    double[][] stereo = render("a.wav", "--format f32 --tail 0");
    double[] mean = new double[stereo[0].length];
    Arrays.setAll(mean, n -> (stereo[0][n] + stereo[1][n]) / 2);
    double[][] mono = render("a.wav", "--format f32 --tail 0 --mono");
    assertThat(mono).hasNumberOfRows(1);
    assertThat(Measure.errorDb(mono[0], mean)).isLessThan(-130);
    double[] normal = render("a.wav", "--mono --normalize")[0];
    assertThat(Arrays.stream(normal).map(Math::abs).max().orElseThrow())
        .isCloseTo(0.891, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "--loudness -23, -23",
    "--loudness -9LUFS, -9",
    "--loudness -16 --mono --rate 44100, -16",
    "--loudness -6 --format f32 --gain -3, -9"
  })
  void theLoudnessIsWhatFfmpegMeasuresEvenUnderTheLimiter(String options, double lufs)
      throws Exception {
    render("a.wav", options);
    Path log = folder.resolve("log");
    String filter = "ebur128=metadata=1,ametadata=print:key=lavfi.r128.I:file=-";
    Programs.run(
        log,
        Programs.find("ffmpeg"),
        "-i",
        folder.resolve("a.wav"),
        "-af",
        filter,
        "-f",
        "null",
        "-");
    String text = Files.readString(log);
    assertThat(Double.parseDouble(text.substring(text.lastIndexOf('=') + 1)))
        .isCloseTo(lufs, within(0.1));
  }

  @Test
  void theLabelsSayWhatSoundsAndWhen() throws Exception {
    MidiScore score = new MidiScore().program(0, 24).note(0, 39, 90, 0.5, 1).note(9, 36, 90, 0, 1);
    score.send(1.25, 0xB1, 64, 127).note(1, 70, 40, 1.5, 1.75).send(2.5, 0xB1, 64, 0).write(piece);
    double[] audio = render("a.wav", "--labels --transpose 2 --format f32")[0];
    List<String[]> rows =
        Files.readAllLines(folder.resolve("a-labels.csv")).stream()
            .map(row -> row.split(",", -1))
            .toList();
    assertThat(rows).hasSize(3);
    assertThat(rows.get(0))
        .startsWith("start", "end", "key", "velocity", "instrument", "string", "fret");
    assertThat(rows.get(1)).containsSequence("41", "90", "nylon-guitar", "6", "1");
    assertThat(rows.get(2)).containsSequence("72", "40", "piano", "", "", "1.750000");
    assertThat(Double.parseDouble(rows.get(2)[1])).isCloseTo(2.5, within(0.01));
    int start = (int) (48_000 * Double.parseDouble(rows.get(1)[0]));
    assertThat(Arrays.copyOf(audio, start)).containsOnly(0);
    assertThat(Measure.rmsDb(audio, 48_000, 0.5, 0.52)).isGreaterThan(-60);
  }

  @Test
  void noStemTakesAnotherPiecesName() throws Exception {
    Path other =
        new MidiScore().program(0, 24).note(0, 60, 90, 0, 0.2).write(folder.resolve("A-ch01.mid"));
    for (List<Path> order : List.of(List.of(piece, other), List.of(other, piece))) {
      Path out = Files.createTempDirectory(elsewhere, "");
      Outcome outcome = Outcome.of("render", order.get(0), order.get(1), "--stems", "-o", out);
      assertThat(outcome.code()).isZero();
      assertThat(outcome.err()).contains("-2.wav").hasLineCount(1);
      assertThat(Stream.of(out.toFile().list()).map(String::toLowerCase).distinct()).hasSize(5);
    }
  }

  @Test
  void aStemThatFailsLeavesEveryOldFileAsItWas() throws Exception {
    Files.writeString(folder.resolve("a.wav"), "old mix");
    Files.writeString(folder.resolve("a-ch01.wav"), "old stem");
    Files.createDirectory(folder.resolve("a-ch02.wav"));
    Outcome outcome = Outcome.of("render", piece, "--stems");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(folder.resolve("a.wav")).hasContent("old mix");
    assertThat(folder.resolve("a-ch01.wav")).hasContent("old stem");
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Test
  void withoutFfmpegOneLineSaysWhatToInstallAndFlacIsStillWritten() throws Exception {
    assertThat(runWithPath("render", piece, "-o", folder.resolve("a.opus")))
        .startsWith("1 tonewood: ")
        .contains("install", "ffmpeg")
        .hasLineCount(1);
    assertThat(runWithPath("render", piece, "-o", folder.resolve("a.flac"))).startsWith("0 ");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.mid", "a.flac");
  }

  @Test
  void anEncoderThatFailsLeavesNothingBehind() throws Exception {
    String script =
        "#!/bin/sh\nfor last; do :; done\necho part >\"${last#file:}\"\necho No room >&2\nexit 1\n";
    assertThat(Files.writeString(elsewhere.resolve("ffmpeg"), script).toFile().setExecutable(true))
        .isTrue();
    Path old = Files.writeString(folder.resolve("a.mp3"), "old");
    assertThat(runWithPath("render", piece, "-o", old))
        .startsWith("1 tonewood: " + old)
        .contains("No room")
        .hasLineCount(1);
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.mid", "a.mp3");
  }

  private double[][] render(String name, String options) throws Exception {
    Stream<Object> start = Stream.of("render", piece, "-o", folder.resolve(name));
    Outcome outcome = Outcome.of(Stream.concat(start, Stream.of(options.split(" "))).toArray());
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return AudioFiles.read(folder.resolve(name), 60).channels();
  }

  /**
   * The exit code and the output of a JVM whose PATH is one folder. Its temporary files are ours.
   */
  private String runWithPath(Object... args) throws Exception {
    String classes = System.getProperty("java.class.path");
    List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            classes,
            Main.class.getName()));
    Stream.of(args).map(Object::toString).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("PATH", elsewhere.toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.waitFor() + " " + output;
  }
}
