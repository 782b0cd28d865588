package dev.tonewood.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.testkit.MidiScore;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The Calibrate view on a generated note, in Chromium. */
class CalibrateViewTest extends StudioInChromium {
  @Test
  void calibratingPlaysRealBesideModelAndGivesAnInstrument() throws Exception {
    Path piece = new MidiScore().note(0, 57, 80, 0, 1.2).write(folder.resolve("note.mid"));
    double[] note = render(piece, "--instrument", "steel-guitar", "--dry", "--tail", "0");
    Path recording = folder.resolve("real.wav");
    WavWriter.write(recording, RATE_HZ, SampleFormat.F32, note);
    page.show("calibrate");

    page.watch("[role=progressbar]", "aria-valuenow");

    page.drop(Map.of("A3.wav", recording, "notes.txt", piece));

    page.awaitText("h1", "Fitted to 1 note");
    assertThat(page.number("Math.max(...watched)")).isPositive();
    assertThat(page.text(".remarks"))
        .contains("skipped notes.txt")
        .doesNotContain("tonewood-studio");
    for (String which : List.of("Real", "Model")) {
      double[] heard = page.hear(0.5, () -> page.click(which), () -> {});
      assertThat(centsFrom(57, heard)).isCloseTo(0, within(5.0));
    }
    page.click("Save instrument");
    assertThat(render(piece, "--instrument", downloaded("my-nylon-guitar.toml"))).isNotEmpty();
    page.click("Play it");
    page.awaitText("option:checked", "My nylon guitar");
  }
}
