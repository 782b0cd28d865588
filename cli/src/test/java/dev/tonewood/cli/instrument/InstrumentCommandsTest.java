package dev.tonewood.cli.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.cli.Outcome;
import dev.tonewood.commuted.Instruments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstrumentCommandsTest {
  @TempDir Path folder;

  private Path recorded(String... keys) throws IOException {
    Path notes = Files.createDirectory(folder.resolve("notes"));
    for (String key : keys) {
      assertThat(
              Outcome.of(
                      "note",
                      key,
                      "--instrument",
                      "banjo",
                      "--dry",
                      "-o",
                      notes.resolve(key + ".wav"))
                  .code())
          .isZero();
    }
    return notes;
  }

  @Test
  void listsEveryInstrument() {
    assertThat(Outcome.of("instruments").out())
        .contains(Instruments.names())
        .hasLineCount(1 + Instruments.names().size());
  }

  @Test
  void printedFilePlaysAsTheBuiltInDoes() throws IOException {
    Path file = Files.write(folder.resolve("mine.toml"), Outcome.of("instruments", "harp").bytes());
    Outcome.of("note", "C4", "--instrument", "harp", "-o", folder.resolve("a.wav"));
    Outcome.of("note", "C4", "--instrument", file, "-o", folder.resolve("b.wav"));
    assertThat(folder.resolve("b.wav")).hasSameBinaryContentAs(folder.resolve("a.wav"));
  }

  @Test
  void unknownNameIsBadUsage() {
    Outcome outcome = Outcome.of("instruments", "mandoline");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains("\"mandolin\"");
  }

  @Test
  void calibratesSkipsAndReports() throws Exception {
    Path notes = recorded("G3", "D4");
    Files.writeString(notes.resolve("E4 & co.wav"), "no audio");
    Outcome outcome =
        Outcome.of("calibrate", notes, "--like", "mandolin", "-o", folder.resolve("report.toml"));
    assertThat(outcome.code()).isZero();
    assertThat(outcome.out()).contains("2 notes used, 1 skipped");
    assertThat(outcome.err()).hasLineCount(1).contains("skipped", "E4 & co.wav");
    assertThat(Instruments.read(folder.resolve("report.toml")).name()).isEqualTo("report");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("E4 &amp; co.wav", "Real beside model", "<audio");
  }

  @Test
  void folderWithoutNotesWritesNothing() throws IOException {
    Outcome outcome =
        Outcome.of("calibrate", recorded(), "--like", "harp", "-o", folder.resolve("mine.toml"));
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).hasLineCount(1).contains("no recording");
    assertThat(folder).isDirectoryNotContaining("glob:**mine*");
  }

  @Test
  void neverReplacesAnInput() throws IOException {
    Path notes = recorded("G3");
    Path like = Files.writeString(folder.resolve("mine.toml"), Instruments.source("harp"));
    for (Path input : List.of(like, notes.resolve("G3.wav"))) {
      byte[] before = Files.readAllBytes(input);
      assertThat(Outcome.of("calibrate", notes, "--like", like, "-o", input).err())
          .contains("would replace the input");
      assertThat(input).hasBinaryContent(before);
    }
  }
}
