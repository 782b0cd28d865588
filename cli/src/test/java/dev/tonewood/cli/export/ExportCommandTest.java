package dev.tonewood.cli.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.cli.Outcome;
import dev.tonewood.dsp.audio.AudioFiles;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.testkit.Knocks;
import dev.tonewood.testkit.Measure;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
  @TempDir Path folder;

  private Path tap() throws Exception {
    Path tap = folder.resolve("tap.wav");
    WavWriter.write(tap, Knocks.RATE_HZ, SampleFormat.F32, Knocks.threeModes(110));
    return tap;
  }

  @Test
  void aNoteOnATappedBodysModeStandsOutAmongTheSamples() throws Exception {
    Outcome outcome =
        Outcome.of(
            "export",
            "ukulele",
            "--body",
            tap(),
            "-o",
            folder.resolve("u.sfz"),
            "--layers",
            1,
            "--seconds",
            "1s",
            "--mono",
            "--json");
    assertThat(outcome.out())
        .contains("\"instrument\":\"ukulele\"", "\"layers\":1")
        .hasLineCount(1);
    assertThat(fundamentalDb(69))
        .isGreaterThan(fundamentalDb(67) + 6)
        .isGreaterThan(fundamentalDb(71) + 6);
  }

  private double fundamentalDb(int key) throws Exception {
    double[][] sample =
        AudioFiles.read(folder.resolve("u-samples/0" + key + "_v070.wav"), 1).channels();
    assertThat(sample).hasNumberOfRows(1);
    return Measure.toneDb(sample[0], 48_000, Measure.keyHz(key), 0, 0.3);
  }

  @Test
  void aTapBecomesAFaustProgramForItsOwnRate() throws Exception {
    Path dsp = folder.resolve("tap.dsp");
    assertThat(Outcome.of("export", tap(), "-o", dsp).out()).contains("8000 Hz");
    assertThat(dsp).content().contains("process =", "110.0 Hz", "440.0 Hz");
  }

  @ParameterizedTest
  @CsvSource({
    "harp, and -o",
    "harp -o a.wav, .sf2 or .sfz",
    "harp -o a.dsp, is an instrument",
    "harpp -o a.sf2, harpsichord",
    "a/body.json -o a.sf2, --body a/body.json",
    "a/body.json -o a.dsp --mono, --mono is for .sf2",
    "harp -o a.sf2 --layers 0, from 1 to 16",
    "harp -o a.sfz --seconds 2min, from 1 to 60"
  })
  void aMistakeOfUsageGetsOneLine(String line, String advice) {
    Outcome outcome = Outcome.of((Object[]) ("export " + line).split(" "));
    assertThat(outcome.err()).contains(advice).hasLineCount(1);
    assertThat(outcome.code()).isEqualTo(2);
  }
}
