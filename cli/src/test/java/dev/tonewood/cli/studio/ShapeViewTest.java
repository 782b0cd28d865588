package dev.tonewood.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.testkit.MidiScore;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The Shape view, in Chromium. */
class ShapeViewTest extends StudioInChromium {
  @Test
  void aSavedInstrumentSoundsTheSameThroughRenderAsInThePage() throws Exception {
    Path piece =
        new MidiScore()
            .program(0, 24)
            .note(0, 45, 90, 0, 2)
            .note(0, 64, 70, 0.3, 2)
            .write(folder.resolve("pair.mid"));
    openPiece(piece);
    page.show("shape");
    double builtIns = page.number("document.querySelectorAll('option').length");
    List<String> knobs =
        List.of("Stroke position", "Hardness", "Decay", "Stiffness", "Detune", "Body size", "Room");
    for (String knob : knobs) {
      page.labelled(knob).sendKeys(Keys.PAGE_UP);
    }
    page.awaitReady();

    double[] heard = hearPiece(1);
    page.click("Save instrument");

    Path saved = downloaded("my-nylon-guitar.toml");
    assertThat(errorDb(heard, render(piece, "--instrument", saved))).isLessThan(SAME_SOUND_DB);
    assertThat(errorDb(heard, render(piece))).isGreaterThan(-10);

    page.click("Reset");
    page.open("Open", saved);
    page.awaitTrue("document.querySelectorAll('option').length > " + builtIns);
    page.awaitReady();
    assertThat(errorDb(hearPiece(1), render(piece, "--instrument", saved)))
        .isLessThan(SAME_SOUND_DB);
  }

  @Test
  void aKnobChangesANoteThatIsRingingAndIsUndoneInOneStep() {
    page.choose("Harp");
    page.show("shape");
    WebElement decay = page.labelled("Decay");
    decay.sendKeys(Keys.END);
    page.awaitReady();
    page.run("ear.freezeAtNextSound()");
    page.actions().keyDown("a").perform();
    page.awaitTrue("ear.frozen()");

    page.actions().dragAndDropBy(decay, 0, 230).perform();
    page.awaitReady();
    page.run("ear.thaw()");

    // Struck with a T60 of 30 s, the string would be heard for far longer than its room.
    page.awaitTrue("ear.frames() > 0 && ear.atRest()");
    assertThat(page.number("ear.framesOver(0.001)") / RATE_HZ).isLessThan(2);
    assertThat(decay.getDomAttribute("aria-valuetext")).isEqualTo("0.15 s");
    page.actions().keyUp("a").keyDown(Keys.CONTROL).sendKeys("z").keyUp(Keys.CONTROL).perform();
    page.awaitReady();
    assertThat(decay.getDomAttribute("aria-valuetext")).isEqualTo("30.0 s");
  }
}
