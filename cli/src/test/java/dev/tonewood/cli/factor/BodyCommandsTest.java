package dev.tonewood.cli.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.tonewood.body.Bodies;
import dev.tonewood.body.BodyFile;
import dev.tonewood.cli.Outcome;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.testkit.Browser;
import dev.tonewood.testkit.Knocks;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyCommandsTest {
  @TempDir Path folder;

  private Path tap(String name) throws IOException {
    Path file = folder.resolve(name);
    WavWriter.write(
        file, Knocks.RATE_HZ, SampleFormat.F32, Knocks.threeModes(110), Knocks.threeModes(150));
    return file;
  }

  private Outcome run(String command, Object input, String... options) {
    List<Object> words = new ArrayList<>(List.of(command, input, "-o", folder.resolve("out")));
    words.addAll(List.of(options));
    return Outcome.of(words.toArray());
  }

  // Every value of a JSON text, by its pointer.
  private static Map<String, String> values(String json) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    }
    return values;
  }

  private static double number(Map<String, String> values, String pointer) {
    return Double.parseDouble(values.getOrDefault(pointer, "NaN"));
  }

  @Test
  void factorPrintsTheModesAndWritesItsFiles() throws IOException {
    Outcome outcome = run("factor", tap("tap.wav"), "--modes", "3");
    assertThat(outcome.code()).isZero();
    assertThat(outcome.out())
        .contains("Frequency (Hz)", "Bandwidth (Hz)", "Q", "T60 (s)", "Level (dB)", "Shortening")
        .containsPattern("1 +110.00 +4.00 +27.5 +0.55\\d +-20.0 +A2 +0 +air")
        .containsPattern("2 +220.00 .* A3 +0 +top");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("body.json", "table.wav", "other-table.wav", "report.html");
  }

  @Test
  void everyOptionTakesEffectAndTheJsonAgreesWithTheFile() throws IOException {
    Outcome outcome =
        run(
            "factor",
            tap("tap.wav"),
            "--json",
            "--channel=1",
            "--modes=3",
            "--error",
            "-40",
            "--method=pencil",
            "--weighting=none");
    Map<String, String> printed = values(outcome.out());
    assertThat(printed)
        .containsEntry("/method", "pencil")
        .containsEntry("/weighting", "none")
        .doesNotContainKey("/sections/3/0");
    assertThat(number(printed, "/modes/0/frequencyHz")).isCloseTo(150, within(0.1));
    assertThat(number(printed, "/errorDb")).isBetween(-43.0, -40.0);
    Map<String, String> stored = values(Files.readString(folder.resolve("out/body.json")));
    for (String field :
        List.of("/sampleRate", "/channel", "/onset", "/shortening", "/sections/2/5")) {
      assertThat(number(printed, field)).isCloseTo(number(stored, field), within(1e-3));
    }
  }

  @Test
  void aBuiltInBodyIsFactoredLikeARecording() throws IOException {
    Map<String, String> printed =
        values(run("factor", "nylon-guitar", "--json", "--modes=2").out());
    assertThat(number(printed, "/shortening")).isGreaterThan(1.1);
    assertThat(number(printed, "/modes/0/frequencyHz")).isBetween(70.0, 260.0);
  }

  @Test
  void saysSoWhenFactoringGainsNothing() throws IOException {
    Outcome outcome = run("factor", SharedData.path("bodies/guitar-43ms-no-modes.wav"));
    assertThat(outcome.code()).isZero();
    assertThat(outcome.err()).contains("gains nothing");
    assertThat(folder.resolve("out/report.html")).content().contains("<h2>Factoring gains nothing");
  }

  @Test
  void compareGivesEveryStructureTheSweepAndTheRanking() throws IOException {
    Map<String, String> json = values(run("compare", tap("tap.wav"), "--json", "--modes=3").out());
    assertThat(IntStream.range(0, 4).mapToObj(i -> json.get("/variants/" + i + "/name")))
        .containsExactly("series", "parallel", "parallel-commuted", "none");
    assertThat(number(json, "/variants/0/errorDb")).isLessThan(-24);
    assertThat(number(json, "/variants/2/errorDb")).isGreaterThan(-15);
    assertThat(number(json, "/variants/0/tableMs"))
        .isLessThan(number(json, "/variants/3/tableMs") / 10);
    assertThat(json)
        .containsKeys(
            "/variants/1/nsPerFrameByVoices/32", "/sweep/3/shortening", "/estimators/7/name");
    assertThat(json.get("/verdict")).startsWith("Use series");
  }

  @ParameterizedTest
  @CsvSource({
    "factor, --modes=65, 2, --modes",
    "factor, --error=3, 2, --error",
    "factor, --error=NaN, 2, --error",
    "compare, --method=guess, 2, equation-error",
    "compare, --channel=-1, 2, --channel",
    "factor, --weighting=loud, 2, octave",
    "factor, --force-channel=0, 2, --channel",
    "factor, --force-channel=2, 1, no channel 2",
    "factor, --force-channel=1, 1, no hammer",
    "factor, --against=absent.wav, 1, absent.wav",
    "factor, --channel=2, 1, channel"
  })
  void refusesABadOptionInOneLine(String command, String option, int code, String cause)
      throws IOException {
    assertRefused(run(command, tap("tap.wav"), option), code, cause);
  }

  @Test
  void refusesABadInputInOneLine() throws IOException {
    Path silence = folder.resolve("quiet.wav");
    WavWriter.write(silence, 8000, SampleFormat.S16, new double[8000]);
    assertRefused(run("factor", silence), 1, "silent");
    assertRefused(
        run("compare", Files.writeString(folder.resolve("a.wav"), "MThd....")), 1, "MIDI");
    assertRefused(run("factor", "nylon-gitar"), 1, "nylon-guitar");
    assertRefused(run("factor", folder.resolve("absent.wav")), 1, "no such file");
  }

  @Test
  void neverReplacesItsInput() throws IOException {
    Files.createDirectory(folder.resolve("out"));
    Path input = tap("out/table.wav");
    byte[] before = Files.readAllBytes(input);
    assertThat(run("factor", input).err()).contains("would replace the input");
    assertThat(input).hasBinaryContent(before);
  }

  @Test
  void listsHowEachModeMovedFromARecordingOrAStoredBody() throws IOException {
    Path before = tap("before.wav");
    Path stored = folder.resolve("stored");
    BodyFile.write(Bodies.open(before), stored);
    Path after = folder.resolve("after.wav");
    WavWriter.write(after, Knocks.RATE_HZ, SampleFormat.F32, Knocks.threeModes(107));
    Map<String, String> json =
        values(run("factor", after, "--modes=3", "--json", "--against=" + before).out());
    for (int k = 0; k < 3; k++) {
      String mode = "/against/modes/" + k;
      assertThat(number(json, mode + "/shiftHz")).isCloseTo(-3 << k, within(0.05));
      assertThat(number(json, mode + "/shiftCents"))
          .isCloseTo(Measure.cents(107, 110), within(0.5));
    }
    assertThat(run("factor", after, "--modes=3", "--against=" + stored).out())
        .contains("from stored to after.wav")
        .containsPattern("2 top +220.00 +214.00 +-6.00 +-48");
    assertThat(Outcome.of("factor", after, "--against", stored, "-o", stored).err())
        .contains("would replace the input");
  }

  @Test
  void averagingIsToldOnceAndIsNoWarning() throws IOException {
    double[] one = Knocks.threeModes(110);
    Path taps = folder.resolve("taps.wav");
    double[] three =
        IntStream.range(0, 3 * one.length).mapToDouble(n -> one[n % one.length]).toArray();
    WavWriter.write(taps, Knocks.RATE_HZ, SampleFormat.F32, three);
    Outcome outcome = run("factor", taps, "--modes=3");
    assertThat(outcome.out()).containsOnlyOnce("3 taps").contains("trusted up to");
    assertThat(outcome.err()).isEmpty();
    assertThat(folder.resolve("out/report.html")).content().containsOnlyOnce("3 taps");
    Outcome note =
        Outcome.of(
            "note",
            "--instrument=nylon-guitar",
            "E3",
            "--body",
            folder.resolve("out"),
            "-o",
            folder.resolve("e.wav"));
    assertThat(note.code()).isZero();
    assertThat(note.out() + note.err()).doesNotContain("3 taps");
  }

  @ParameterizedTest
  @CsvSource({"factor, --against=nylon-guitar, 7, 11", "compare, --channel=0, 8, 9"})
  void theReportOpensOfflineInChromium(String command, String option, String plots, String sounds)
      throws Exception {
    String name = "<img src=x onerror=alert(1)> & 'tap'.wav";
    assertThat(run(command, tap(name), "--modes=3", option).code()).isZero();
    Map<String, String> page = Browser.inspect(folder.resolve("out"));
    assertThat(number(page, "phoneTextPx")).isGreaterThan(11.5);
    assertThat(page)
        .containsEntry("title", name)
        .containsEntry("elementsInTitle", "0")
        .containsEntry("firstSection", "verdict")
        .containsEntry("plots", plots)
        .containsEntry("images", "2")
        .containsEntry("sounds", sounds)
        .containsEntry("phonePlots", plots)
        .containsEntry("overflowsPhone", "false")
        .containsEntry("outside", "0")
        .containsEntry("overflows", "false");
  }

  private void assertRefused(Outcome outcome, int code, String cause) {
    assertThat(outcome.code()).isEqualTo(code);
    assertThat(outcome.err()).hasLineCount(1).contains(cause);
    assertThat(outcome.out()).isEmpty();
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
