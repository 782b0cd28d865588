package dev.tonewood.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tonewood.dsp.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyFileTest {
  private static final FactoredBody BODY = Knock.factor(Knock.guitar(0.4, -80).samples());

  private static Path stored(Path folder) throws IOException {
    BodyFile.write(BODY, folder.resolve("new"));
    return folder.resolve("new").resolve(BodyFile.JSON_NAME);
  }

  @Test
  void aStoredBodyComesBackExactly(@TempDir Path folder) throws IOException {
    FactoredBody read = BodyFile.read(stored(folder));
    assertThat(read.table()).isEqualTo(BODY.table());
    assertThat(read.sections()).isEqualTo(BODY.sections());
    assertThat(read.warnings()).isNotEmpty();
    assertThat(BodyFile.toJson(read)).isEqualTo(BodyFile.toJson(BODY));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void isKnownByItsContentAsAnyEditorSavesIt(String charset, @TempDir Path folder)
      throws IOException {
    Path renamed = stored(folder).resolveSibling("guitar.txt");
    String text = "\uFEFF\r\n" + BodyFile.toJson(BODY).replace("\n", "\r\n");
    Files.writeString(renamed, text, Charset.forName(charset));
    assertThat(Bodies.open(renamed).sections()).isEqualTo(BODY.sections());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1            | "format": 2             | is in format 2
          "format": 1,           | ''                      | has no "format"
          "sampleRate": 48000    | "sampleRate": "fast"    | sampleRate must be a number
          "sampleRate": 48000    | "sampleRate": 44100     | modes[0] is not a pole
          "sections"             | "rows"                  | sections is missing
          "onset"                | "channel"               | Duplicate field
          "tableFrames": \\d+    | "tableFrames": 7        | is not the table of body.json
          "responseFrames": \\d+ | "responseFrames": 2e9   | responseFrames must be from
          "frequencyHz": [\\d.]+ | "frequencyHz": 110      | modes[0] is not a pole
          , 0\\.99\\d+]          | , 1.001]                | sections[0] is not a stable
          , 0\\.99\\d+]          | ]                       | must have six numbers
          ^                      | // my guitar            | is not valid JSON at line 1
          (?s)"modes".*          | "modes": [              | is not valid JSON at line
          """)
  void refusesADamagedFileInOneLine(String from, String to, String cause, @TempDir Path folder)
      throws IOException {
    Path json = stored(folder);
    Files.writeString(json, Files.readString(json).replaceFirst(from, to));
    assertThatThrownBy(() -> Bodies.open(json))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("body.json", cause)
        .hasMessageNotContaining("\n");
  }

  @Test
  void namesAMissingTable(@TempDir Path folder) throws IOException {
    Path json = stored(folder);
    Files.delete(json.resolveSibling(BodyFile.TABLE_NAME));
    assertThatThrownBy(() -> Bodies.open(json)).hasMessageEndingWith("needs table.wav beside it");
  }

  @Test
  void leavesNoTableWhereTheJsonCannotBeWritten(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve(BodyFile.JSON_NAME));
    assertThatThrownBy(() -> BodyFile.write(BODY, folder)).isInstanceOf(BadInputException.class);
    assertThat(folder.toFile().list()).containsExactly(BodyFile.JSON_NAME);
  }
}
