package dev.tonewood.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.cli.Outcome;
import dev.tonewood.cli.console.Console;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.studio.Studio;
import dev.tonewood.testkit.Knocks;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.Wav;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A studio and a browser for a class of tests, and a fresh page for each of them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class StudioInChromium {
  static final int RATE_HZ = StudioPage.RATE_HZ;

  /** Dither alone leaves an error of about -65 dB on a single note. */
  static final double SAME_SOUND_DB = -50;

  /** As in {@code ear.js}. */
  private static final double ONSET_LEVEL = 0.001;

  private static final int SLACK_FRAMES = 200;

  Path folder;
  Studio studio;
  StudioPage page;
  private Chromium chromium;

  String[] flags() throws IOException {
    return new String[0];
  }

  @BeforeAll
  void start(@TempDir Path temporary) throws IOException {
    folder = temporary;
    chromium = new Chromium(folder, flags());
    studio = Studio.start(0, Console::describe);
  }

  @BeforeEach
  void openPage() throws IOException {
    page = new StudioPage(chromium.driver, studio.address());
  }

  @AfterEach
  void leavePage() {
    try {
      assertThat(page.scriptErrors()).isEmpty();
    } finally {
      page.leave();
    }
  }

  @AfterAll
  void stop() {
    if (chromium != null) {
      chromium.close();
    }
    if (studio != null) {
      studio.close();
    }
  }

  Path downloaded(String name) {
    Path file = folder.resolve(name);
    page.await(name, () -> file.toFile().length() > 0);
    return file;
  }

  Path unzipped(Path zip) throws IOException {
    Path target = Files.createTempDirectory(folder, "unzipped");
    try (ZipFile file = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : file.stream().toList()) {
        Files.copy(file.getInputStream(entry), target.resolve(entry.getName()));
      }
    }
    return target;
  }

  /** The left channel of the {@code render} command. */
  double[] render(Path piece, Object... options) throws Exception {
    Path wav = Files.createTempDirectory(folder, "render").resolve("out.wav");
    Outcome outcome =
        Outcome.of(
            Stream.concat(Stream.of("render", piece, "-o", wav), Stream.of(options)).toArray());
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return Wav.read(wav).left();
  }

  Path knock(double lowestHz) throws IOException {
    Path file = folder.resolve("knock-" + lowestHz + ".wav");
    WavWriter.write(file, Knocks.RATE_HZ, SampleFormat.F32, Knocks.threeModes(lowestHz));
    return file;
  }

  /** A page that has been touched plays a piece at once, so this takes it back to its start. */
  void openPiece(Path piece) {
    page.touch();
    page.open("Open MIDI file", piece);
    page.awaitTrue("ear.frames() > 0");
    rewind();
    page.awaitReady();
  }

  /** Plays the open piece from its start. */
  double[] hearPiece(double seconds) {
    return page.hear(seconds, () -> page.click("Play"), this::rewind);
  }

  private void rewind() {
    page.run(
        "const t = await import(new URL('scripts/model/transport.js', location));"
            + " t.pause(); t.seek(0)");
  }

  /** The error of what was heard, where it lies best around the onset of a render. */
  static double errorDb(double[] heard, double[] rendered) {
    int frames = heard.length;
    int onset = (int) Arrays.stream(rendered).takeWhile(it -> Math.abs(it) < ONSET_LEVEL).count();
    return IntStream.range(Math.max(0, onset - SLACK_FRAMES), onset + SLACK_FRAMES)
        .mapToDouble(lag -> Measure.errorDb(heard, Arrays.copyOfRange(rendered, lag, lag + frames)))
        .min()
        .orElseThrow();
  }

  /** How far the strongest tone within a minor third of a key is from that key. */
  static double centsFrom(int key, double[] sound) {
    double hz = Measure.keyHz(key);
    return Measure.cents(Measure.peakHz(sound, RATE_HZ, hz, 0.16 * hz, 0.05, 0.45), hz);
  }
}
