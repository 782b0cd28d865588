package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.file.InstrumentFile;
import dev.tonewood.dsp.io.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstrumentsTest {
  static List<String> names() {
    return Instruments.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void builtInReadsTheSameThroughBothParsersAndIsWrittenBackUnchanged(String name)
      throws IOException {
    InstrumentDesign design = Instruments.named(name).design();
    assertThat(design.name()).isEqualTo(name);
    try (InputStream stored = Instruments.class.getResourceAsStream(name + ".toml")) {
      for (String text :
          List.of(InputFiles.decode(stored.readAllBytes()), Instruments.source(name))) {
        assertThat(InstrumentFile.parse(text, name).values())
            .usingRecursiveComparison()
            .isEqualTo(design.values());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, piano", "6, 0, 0, harpsichord", "24, 0, 0, nylon-guitar", "25, 0, 0, steel-guitar",
    "26, 0, 0, archtop-guitar", "32, 0, 0, upright-bass", "46, 0, 0, harp", "105, 0, 0, banjo",
    "15, 0, 0, mandolin", "24, 8, 0, ukulele", "24, 121, 1, ukulele", "24, 0, 96, ukulele",
    "25, 16, 0, mandolin", "25, 121, 2, mandolin", "24, 121, 0, nylon-guitar", "0, 8, 0, piano"
  })
  void programAndBankChooseAnInstrument(int program, int msb, int lsb, String name) {
    assertThat(Instruments.forProgram(program, msb, lsb)).isSameAs(Instruments.named(name));
  }

  @Test
  void noProgramHasTwoInstrumentsAndFluteHasNone() {
    assertThat(
            names().stream().flatMap(name -> Instruments.named(name).design().programs().stream()))
        .doesNotHaveDuplicates();
    assertThat(Instruments.forProgram(73, 0, 0)).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "paino, piano",
    "nylon, nylon-guitar",
    "bass, upright-bass",
    "Ukelele, ukulele",
    "gitar, nylon-guitar"
  })
  void unknownNameGetsTheNearest(String typed, String meant) {
    assertThatThrownBy(() -> Instruments.named(typed))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageEndingWith("the nearest is \"" + meant + "\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void fileSavedOnWindowsReadsTheSame(String encoding, @TempDir Path folder) throws IOException {
    String saved = (char) 0xFEFF + Instruments.source("harp").replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("harp.toml"), saved.getBytes(encoding));
    assertThat(Instruments.read(file).design().asBuiltIn())
        .usingRecursiveComparison()
        .isEqualTo(Instruments.harp().design());
  }

  @Test
  void frettedInstrumentsAreInEqualTemperament() {
    for (String name : names()) {
      Strings strings = Instruments.named(name).design().strings();
      if (!strings.fretted().isEmpty()) {
        assertThat(strings.tuningCents().values()).as(name).containsOnly(0);
      }
    }
  }
}
