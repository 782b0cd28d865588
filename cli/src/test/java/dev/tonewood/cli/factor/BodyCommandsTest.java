package dev.tonewood.cli.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.tonewood.cli.Outcome;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.testkit.Browser;
import dev.tonewood.testkit.Knocks;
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
  void factorPrintsTheModesAndWritesThreeFiles() throws IOException {
    Outcome outcome = run("factor", tap("tap.wav"), "--modes", "3");
    assertThat(outcome.code()).isZero();
    assertThat(outcome.out())
        .contains("Frequency (Hz)", "Bandwidth (Hz)", "Q", "T60 (s)", "Level (dB)", "Shortening")
        .containsPattern("1 +110.00 +4.00 +27.5 +0.55\\d +-20.0");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("body.json", "table.wav", "report.html");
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
            "--method=pencil");
    Map<String, String> printed = values(outcome.out());
    assertThat(printed).containsEntry("/method", "pencil").doesNotContainKey("/sections/3/0");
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

  @ParameterizedTest
  @CsvSource({"factor, 5", "compare, 7"})
  void theReportOpensOfflineInChromium(String command, String plots) throws Exception {
    String name = "<img src=x onerror=alert(1)> & 'tap'.wav";
    assertThat(run(command, tap(name), "--modes=3").code()).isZero();
    assertThat(Browser.inspect(folder.resolve("out")))
        .containsEntry("title", name)
        .containsEntry("elementsInTitle", "0")
        .containsEntry("firstSection", "verdict")
        .containsEntry("plots", plots)
        .containsEntry("images", "2")
        .containsEntry("sounds", "9")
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
