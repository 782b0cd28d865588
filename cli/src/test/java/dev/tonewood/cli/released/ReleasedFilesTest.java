package dev.tonewood.cli.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.body.BodyFile;
import dev.tonewood.body.FactoredBody;
import dev.tonewood.cli.Outcome;
import dev.tonewood.dsp.audio.AudioFiles;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.SharedData;
import dev.tonewood.testkit.Wav;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files that a release wrote open whole, and play. */
class ReleasedFilesTest {
  private static final Pattern MODE = Pattern.compile("\"frequencyHz\": ([^,]+),");

  @TempDir Path folder;

  @Test
  void everyInstrumentKeepsEachLineAndPlays() throws Exception {
    for (Path file : stored(".toml")) {
      List<String> figures =
          Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).toList();
      assertThat(Outcome.of("instruments", file).out().lines()).as("%s", file).containsAll(figures);
      assertPlaysInTune("--instrument", file);
    }
  }

  @Test
  void everyBodyKeepsItsModesAndTableAndPlays() throws Exception {
    for (Path file : stored(BodyFile.JSON_NAME)) {
      FactoredBody body = BodyFile.read(file);
      List<Double> storedHz =
          MODE.matcher(Files.readString(file))
              .results()
              .map(m -> Double.valueOf(m.group(1)))
              .toList();
      assertThat(body.modes()).extracting(mode -> mode.frequencyHz()).isEqualTo(storedHz);
      double[] table = AudioFiles.read(file.resolveSibling(BodyFile.TABLE_NAME), 10).channels()[0];
      assertThat(Measure.errorDb(body.table(), table)).as("%s", file).isLessThan(-120);
      assertPlaysInTune("--body", file);
    }
  }

  private void assertPlaysInTune(String flag, Path file) throws Exception {
    Path wav = folder.resolve("note.wav");
    Outcome outcome = Outcome.of("note", "A4", flag, file, "--dry", "--format", "f32", "-o", wav);
    assertThat(outcome.code()).as(outcome.err()).isZero();
    Wav note = Wav.read(wav);
    assertThat(note.peakDb()).as("peak of %s", file).isBetween(-40.0, -6.0);
    double hz = Measure.peakHz(note.left(), note.rateHz(), 440, 25, 0.1, 0.9);
    assertThat(Measure.cents(hz, 440)).as("pitch of %s", file).isCloseTo(0, within(25.0));
  }

  private static List<Path> stored(String ending) throws IOException {
    try (Stream<Path> files = Files.walk(SharedData.path("released"))) {
      List<Path> found = files.filter(file -> file.toString().endsWith(ending)).toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }
}
