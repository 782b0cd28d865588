package dev.tonewood.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.MidiScore;
import dev.tonewood.testkit.Wav;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The Play view and the instrument at its foot, in Chromium. */
class PlayViewTest extends StudioInChromium {
  private static final double IN_TUNE_CENTS = 5;
  private static final String ROLL = "return document.querySelector('.roll').toDataURL()";

  @Test
  void theFirstSoundTakesOneClickAndItsNotesPass() {
    Object still = page.run(ROLL);

    page.click("Play");

    page.awaitTrue("ear.frames() > 12000");
    assertThat(Measure.rmsDb(page.recorded(0.2), RATE_HZ, 0, 0.2)).isGreaterThan(-50);
    page.awaitTrue("document.querySelector('.timeline input').valueAsNumber > 0");
    page.find(".fretboard .sounding");
    page.awaitTrue("parseInt(document.querySelector('.level').style.getPropertyValue('--filled'))");
    page.await("the playhead to move", () -> !page.run(ROLL).equals(still));
  }

  @Test
  void computerKeysFretsDrawnKeysAndMidiKeyboardsPlayTheirPitches() {
    double[] byKey =
        page.hear(
            0.5,
            () -> page.actions().keyDown("h").perform(),
            () -> page.actions().keyUp("h").perform());
    assertThat(centsFrom(69, byKey)).isCloseTo(0, within(IN_TUNE_CENTS));

    WebElement fret = page.labelled("E3, fret 7 of the A2 string");
    double[] byFret =
        page.hear(
            0.5,
            () -> page.actions().clickAndHold(fret).perform(),
            () -> page.actions().release().perform());
    assertThat(centsFrom(52, byFret)).isCloseTo(0, within(IN_TUNE_CENTS));

    page.click("Show keys");
    WebElement drawnKey = page.labelled("G4");
    double[] byDrawnKey =
        page.hear(
            0.5,
            () -> page.actions().clickAndHold(drawnKey).perform(),
            () -> page.actions().release().perform());
    assertThat(centsFrom(67, byDrawnKey)).isCloseTo(0, within(IN_TUNE_CENTS));

    // There is no device here, so the browser's access to one is stood in for.
    page.run(
        "window.input = {name: 'Keys', state: 'connected'};"
            + " navigator.requestMIDIAccess = async () => ({inputs: new Map([['0', input]])})");
    page.click("MIDI");
    page.awaitText(".notice", "Listening to Keys");
    double[] byMidi =
        page.hear(
            0.5,
            () -> page.run("input.onmidimessage({data: [0x99, 62, 90]})"),
            () -> page.run("input.onmidimessage({data: [0x89, 62, 0]})"));
    assertThat(centsFrom(62, byMidi)).isCloseTo(0, within(IN_TUNE_CENTS));
  }

  @Test
  void aDroppedPieceGetsItsInstrumentSeeksAndDownloadsAsRendered() throws Exception {
    Path piece =
        new MidiScore()
            .program(0, 46)
            .note(0, 57, 90, 0, 1)
            .note(0, 64, 90, 9, 12)
            .write(folder.resolve("two.mid"));

    page.drop(Map.of("two.mid", piece));
    page.awaitText("h1", "Harp");
    page.awaitReady();
    page.labelled("Position").sendKeys(Keys.ARROW_RIGHT.toString().repeat(92));
    page.awaitText(".timeline", "0:09");

    // The note began before the point of the seek, and is heard all the same.
    assertThat(centsFrom(64, hearPiece(0.5))).isCloseTo(0, within(2 * IN_TUNE_CENTS));
    page.click("Download WAV");
    assertThat(Wav.read(downloaded("two.wav")).left()).isEqualTo(render(piece));
  }
}
