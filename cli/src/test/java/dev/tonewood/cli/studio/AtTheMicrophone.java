package dev.tonewood.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import dev.tonewood.body.Bodies;
import dev.tonewood.testkit.MidiScore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Taps in a file, played to Chromium as its microphone. */
abstract class AtTheMicrophone extends StudioInChromium {
  abstract Path taps() throws IOException;

  /** The rows that the table of modes must have, such as {@code 87 Hz}. */
  abstract List<String> modes();

  @Override
  String[] flags() throws IOException {
    return Chromium.microphone(taps());
  }

  @Test
  void theRecordingStopsByItselfShowsTheModesAndPlaysThroughThem() throws Exception {
    Path piece =
        new MidiScore().program(0, 24).note(0, 52, 90, 0, 2).write(folder.resolve("one.mid"));
    openPiece(piece);
    page.run(
        """
        const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
        navigator.mediaDevices.getUserMedia = async (wishes) => {
          const stream = await open(wishes);
          window.track = stream.getAudioTracks()[0];
          window.settings = track.getSettings();
          return stream;
        };
        """);
    page.show("body");
    page.watch("[role=meter]", "aria-valuenow");

    page.click("Record taps");

    page.find(".modes");
    assertThat(page.text(".modes tbody th")).contains(modes());
    assertThat(page.number("Math.max(...watched) - Math.min(...watched)")).isGreaterThan(20);
    assertThat(page.run("return settings"))
        .asInstanceOf(MAP)
        .containsAllEntriesOf(
            Map.of("echoCancellation", false, "noiseSuppression", false, "autoGainControl", false));
    assertThat(page.run("return track.readyState")).isEqualTo("ended");

    page.awaitReady();
    double[] heard = hearPiece(1);
    page.click("Save body");
    Path saved = unzipped(downloaded("my-tap-body.zip"));
    assertThat(errorDb(heard, render(piece, "--body", saved))).isLessThan(SAME_SOUND_DB);
    assertThat(errorDb(heard, render(piece))).isGreaterThan(-10);

    page.click("Save recording");
    assertThat(Bodies.open(downloaded("my-tap.wav")).modes())
        .hasSameSizeAs(Bodies.open(saved).modes());
  }
}
