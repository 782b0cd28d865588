package dev.tonewood.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.body.Bodies;
import dev.tonewood.dsp.Mode;
import dev.tonewood.testkit.MidiScore;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The Body view on a generated tap, in Chromium. */
class BodyViewTest extends StudioInChromium {
  @Test
  void aSavedBodyHoldsItsEditsAndSoundsTheSameThroughRenderAsInThePage() throws Exception {
    Path piece =
        new MidiScore().program(0, 24).note(0, 45, 90, 0, 2).write(folder.resolve("one.mid"));
    openPiece(piece);
    page.drop(Map.of("box.wav", knock(110)));
    page.awaitText(".modes", "440 Hz");
    page.open("Overlay a file", knock(113));
    page.awaitText(".modes", "+12.0 Hz");

    page.actions().dragAndDropBy(page.labelled("Mode 1"), 40, 0).perform();
    page.click("Mute mode 3");
    page.awaitReady();
    double draggedHz = Double.parseDouble(page.labelled("Mode 1").getDomAttribute("aria-valuenow"));
    double[] heard = hearPiece(1);
    page.click("Save body");

    Path saved = unzipped(downloaded("box-body.zip"));
    List<Mode> modes = Bodies.open(saved).modes();
    assertThat(draggedHz).isBetween(120.0, 160.0);
    assertThat(modes).hasSize(2);
    assertThat(modes.get(0).frequencyHz()).isCloseTo(draggedHz, within(0.5));
    assertThat(modes.get(1).frequencyHz()).isCloseTo(220, within(0.5));
    assertThat(errorDb(heard, render(piece, "--body", saved))).isLessThan(SAME_SOUND_DB);
    assertThat(errorDb(heard, render(piece, "--body", knock(110)))).isGreaterThan(-20);
  }
}
