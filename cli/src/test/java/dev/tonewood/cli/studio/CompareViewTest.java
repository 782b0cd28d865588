package dev.tonewood.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.commuted.output.Loudness;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The Compare view on a generated tap, in Chromium. */
class CompareViewTest extends StudioInChromium {
  @Test
  void structuresAreEquallyLoudAndTheirFiguresFollowTheModes() throws Exception {
    page.drop(Map.of("box.wav", knock(110)));
    page.awaitText(".modes", "440 Hz");
    page.show("compare");
    page.find(".structures[aria-busy=false] .outline");
    double seriesMs = tableMs("series");
    assertThat(seriesMs).isLessThan(tableMs("none") / 4);

    double[] series = hearStructure("1");
    assertThat(errorDb(hearStructure("3"), Arrays.copyOf(series, 2 * series.length)))
        .isGreaterThan(-20);
    double seriesLufs = loudnessOfStructure(0);
    for (int index = 1; index < 4; index++) {
      assertThat(loudnessOfStructure(index)).isCloseTo(seriesLufs, within(0.2));
    }

    page.labelled("Modes").sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
    page.await("a longer table", () -> tableMs("series") > 3 * seriesMs);
  }

  @Test
  void aSwitchInMidPhraseNeitherStopsItNorStartsItAgain() {
    page.show("compare");
    page.find(".structures[aria-busy=false] .outline");
    page.run(
        """
        const {start} = AudioBufferSourceNode.prototype;
        window.starts = 0;
        AudioBufferSourceNode.prototype.start = function (...times) {
          starts++;
          start.apply(this, times);
        };
        """);
    page.click("Play");
    page.awaitTrue("ear.frames() > 4800");
    double starts = page.number("starts");

    page.find(".structure:last-child").click();

    page.find("[aria-label=none]:checked");
    page.awaitTrue("ear.frames() > " + (page.number("ear.frames()") + RATE_HZ / 2));
    assertThat(page.number("starts")).isPositive().isEqualTo(starts);
    page.actions().sendKeys(Keys.SPACE).perform();
    page.awaitTrue("ear.atRest()");
  }

  private double[] hearStructure(String key) {
    return page.hear(1, () -> page.actions().sendKeys(key).perform(), () -> page.click("Pause"));
  }

  private double tableMs(String structure) {
    return Double.parseDouble(
        page.text(".structure:has([aria-label='" + structure + "']) .table").split(" ", -1)[0]);
  }

  private double loudnessOfStructure(int index) {
    List<?> channels =
        (List<?>)
            page.run(
                """
                const {fetchClip} = await import(new URL('scripts/audio/clips.js', location));
                const clip = await fetchClip('compare-sound', {index: arguments[0]});
                return Promise.all([0, 1].map(it => ear.base64([clip.getChannelData(it)])));
                """,
                index);
    return Loudness.lufs(
        StudioPage.floats(channels.get(0)), StudioPage.floats(channels.get(1)), RATE_HZ);
  }
}
