package dev.tonewood.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.cli.Outcome;
import dev.tonewood.testkit.MidiScore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What holds in every view: the layout, the keyboard, errors and refusals, in Chromium. */
class WholePageTest extends StudioInChromium {
  private static final List<String> VIEWS =
      List.of("play", "shape", "body", "compare", "calibrate");

  private static final String CUT_OFF =
      """
      return [...document.querySelectorAll(':is(h1, a, .button, [role=slider], .panel, .surface)')]
        .filter(it => it.getBoundingClientRect().right > innerWidth).map(it => it.outerHTML)
      """;

  /** The controls that Tab cannot reach. Arrows reach the other frets, and the other structures. */
  private static final String UNREACHED =
      """
      const controls = 'a, button, input, select, [role=slider]';
      const spared = ':disabled, .surface [tabindex="-1"], [type=radio]:not(:checked)';
      return [...document.querySelectorAll(`:is(${controls}):not(${spared})`)]
        .filter(it => it.checkVisibility() && !reached.has(it)).map(it => it.outerHTML)
      """;

  /** Chromium takes this name for the studio's own address, as it would a rebound site's. */
  @Override
  String[] flags() {
    return new String[] {
      "--host-resolver-rules=MAP other.example 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    };
  }

  @Test
  void everyViewFitsAPhoneAndTabReachesEveryControl() throws Exception {
    page.drop(Map.of("a-recording-with-a-very-long-name-that-has-no-end.wav", knock(110)));
    page.awaitText(".modes", "440 Hz");
    page.run(
        "window.reached = new Set(); addEventListener('focusin', it => reached.add(it.target))");
    page.resize(390, 800);
    try {
      for (String view : VIEWS) {
        page.show(view);
        page.find(view.equals("compare") ? ".outline" : "h1");
        assertThat(page.number("innerWidth")).isEqualTo(390);
        assertThat(page.run(CUT_OFF)).as(view).isEqualTo(List.of());

        page.touch();
        page.run("reached.clear()");
        page.actions().sendKeys(Keys.TAB.toString().repeat(40)).perform();
        assertThat(page.run(UNREACHED)).as(view).isEqualTo(List.of());
      }
    } finally {
      page.resize(0, 0);
    }
  }

  @Test
  void theThemeFollowsTheSystemUntilThePersonChooses() {
    String paper = "getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0] * 1";
    assertThat(page.number(paper)).isGreaterThan(200);

    page.prefer("dark");
    try {
      assertThat(page.number(paper)).isLessThan(50);
      page.click("Light theme");
      assertThat(page.number(paper)).isGreaterThan(200);
    } finally {
      page.prefer("");
    }
  }

  @Test
  void anErrorIsInTheCommandsWordsAndLosesNoEditAndANameStaysText() throws Exception {
    page.show("shape");
    page.labelled("Room").sendKeys(Keys.END);
    Path bad = Files.writeString(folder.resolve("bad.toml"), "format = 1\nnmae = 3\n");
    Path piece = new MidiScore().note(0, 60, 90, 0, 1).write(folder.resolve("one.mid"));
    String name = "<img src=x onerror=alert(1)>.toml";

    page.drop(Map.of(name, bad));

    String words = Outcome.of("render", piece, "--instrument", bad).err().strip();
    page.awaitText(".notice", words.replace("tonewood: " + bad, name));
    assertThat(page.number("document.querySelectorAll('.notice img').length")).isZero();
    assertThat(page.labelled("Room").getDomAttribute("aria-valuetext")).isEqualTo("400 %");
    page.awaitReady();
    page.driver.navigate().refresh();
    assertThat(page.labelled("Room").getDomAttribute("aria-valuetext")).isEqualTo("400 %");
  }

  @Test
  void aForeignHostAForeignOriginAndAMissingTokenAreRefused() {
    String address = studio.address().toString();

    page.driver.get(address.replace("127.0.0.1", "other.example"));
    page.awaitText("body", "answers only to 127.0.0.1");

    page.driver.get(studio.address().resolve("/").toString());
    page.awaitText("body", "the token is missing");

    page.driver.get(
        "data:text/html,<form method=post action=" + address + "><button>Send</button>");
    page.find("button").click();
    page.awaitText("body", "answers only to its own page");

    assertThat(page.scriptErrors()).allMatch(line -> line.contains("403"));
  }

  @Test
  void anOversizedUploadIsRefused() throws Exception {
    page.show("shape");

    page.open("Open", Files.write(folder.resolve("big.toml"), new byte[(4 << 20) + 1]));

    page.awaitText(".notice", "big.toml: is larger than the limit of 4 MB");
    page.actions().sendKeys(Keys.ESCAPE).perform();
    page.awaitTrue("!document.querySelector('.notice')");
  }

  @Test
  void aClosedTabFreesItsEngine() {
    assertThat(engineThreads()).isPositive();

    page.leave();

    page.await("the engine's threads to end", () -> engineThreads() == 0);
  }

  private static long engineThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("studio "))
        .count();
  }
}
