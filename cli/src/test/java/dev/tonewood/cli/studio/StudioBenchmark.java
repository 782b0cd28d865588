package dev.tonewood.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the studio in Chromium, as the launcher starts it. Its name keeps it out of the build's
 * tests, since it needs an idle machine: {@code studio/benchmark} runs it.
 */
class StudioBenchmark {
  private static final int PRESSES = 7;
  private static final int MINUTE_FRAMES = 60 * StudioPage.RATE_HZ;
  private static final double MOST_LATENCY_MS = 60;
  private static final double MOST_SECONDS_TO_MODES = 10;

  /** Well over a faint ringing note, and crossed in the first millisecond or two of a stroke. */
  private static final double ONSET_LEVEL = 0.004;

  @Test
  void keysAnswerAtOnceIslameyHasNoGapAndModesComeSoon(@TempDir Path folder) throws Exception {
    String launcher = System.getProperty("launcher", SharedData.projectRoot() + "/tonewood");
    Process studio = new ProcessBuilder(launcher, "studio", "--no-open").start();
    try (Chromium chromium =
        new Chromium(folder, Chromium.microphone(SharedData.path(RealTapsTest.FILE)))) {
      StudioPage page =
          new StudioPage(chromium.driver, URI.create(studio.inputReader().readLine()));
      page.touch();
      System.out.println("| Measure | Figure |\n|---|---|");
      double guitarMs = latencyMs(page, "nylon guitar", "");
      page.choose("Piano");
      double pianoMs = latencyMs(page, "piano", "");
      double ringingMs = latencyMs(page, "piano, while a note rings", "press(33, 8)");
      print("Gaps in those notes", "%.0f", page.number("ear.reports[0].gaps"));
      print("Of that, the browser's own output", "%.0f ms", page.number("ear.deviceMs()"));
      double gaps = gapsInIslamey(page);
      double modesSeconds = secondsToModes(page);

      assertThat(List.of(guitarMs, pianoMs, ringingMs)).allMatch(ms -> ms < MOST_LATENCY_MS);
      assertThat(gaps).isZero();
      assertThat(modesSeconds).isLessThan(MOST_SECONDS_TO_MODES);
    } finally {
      studio.destroy();
    }
  }

  /** The median time from a key's event to its sound at the device. */
  private static double latencyMs(StudioPage page, String when, String before) {
    double[] ms = new double[PRESSES];
    for (int press = 0; press < PRESSES; press++) {
      page.awaitTrue("ear.atRest()");
      if (!before.isEmpty()) {
        playing(page, "ear.clear(); " + before);
        page.awaitTrue("ear.lastPeak() > 0 && ear.lastPeak() < " + ONSET_LEVEL / 2);
      }
      page.run("ear.clear()");
      page.actions().keyDown("h").perform();
      page.awaitTrue("ear.latencyMs(" + ONSET_LEVEL + ")");
      ms[press] = page.number("ear.latencyMs(" + ONSET_LEVEL + ")");
      page.actions().keyUp("h").perform();
      playing(page, "release(33)");
    }
    Arrays.sort(ms);
    print(
        "Key to sound, " + when, "median %.0f ms, worst %.0f ms", ms[PRESSES / 2], ms[PRESSES - 1]);
    return ms[PRESSES / 2];
  }

  private static double gapsInIslamey(StudioPage page) throws IOException {
    page.awaitTrue("ear.atRest()");
    page.run("ear.clear()");
    page.open("Open MIDI file", SharedData.path("music/piano-balakirev-islamey.mid"));
    page.awaitTrue("ear.reports[1].frame > " + MINUTE_FRAMES);
    double gaps = page.number("ear.reports[1].gaps");
    double silences = page.number("ear.silences()");
    page.click("Pause");
    print("A minute of Islamey", "%.0f gaps, %.0f silences in the recording", gaps, silences);
    return gaps + silences;
  }

  private static double secondsToModes(StudioPage page) {
    page.show("body");
    page.click("Record taps");
    page.awaitText("h1", "8 taps");
    long start = System.nanoTime();
    page.awaitText(".modes", "87 Hz");
    page.awaitText(".modes", "164 Hz");
    double seconds = (System.nanoTime() - start) / 1e9;
    print("Last tap to modes on the page", "%.1f s", seconds);
    return seconds;
  }

  private static void playing(StudioPage page, String script) {
    page.run(
        "const {press, release} = await import(new URL('scripts/model/playing.js', location));"
            + script);
  }

  private static void print(String name, String format, Object... figures) {
    System.out.println("| " + name + " | " + String.format(Locale.ROOT, format, figures) + " |");
  }
}
