package dev.tonewood.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tonewood.cli.Outcome;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.MidiScore;
import dev.tonewood.testkit.RecordingMixer;
import dev.tonewood.testkit.Wav;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayCommandTest {
  @TempDir Path folder;
  private Path piece;

  @BeforeEach
  void writePiece() throws Exception {
    piece = new MidiScore().program(0, 24).note(0, 57, 90, 0, 1).write(folder.resolve("a.mid"));
  }

  @AfterEach
  void unplug() {
    MockKeyboard.plugged = false;
    MockKeyboard.open = false;
  }

  @Test
  void aFileSoundsAsItRendersAndIsDrainedBeforeTheLineCloses() throws Exception {
    try (RecordingMixer mixer = RecordingMixer.plugIn()) {
      mixer.allow(Integer.MAX_VALUE);
      assertThat(Outcome.of("play", piece, "--device", "recording").code()).isZero();
      assertThat(mixer.calls()).containsExactly("open", "start", "drain", "close");
      Outcome.of("render", piece);
      assertThat(mixer.left()).isEqualTo(Wav.read(folder.resolve("a.wav")).left());
    }
  }

  @Test
  void showsTheTime() {
    try (RecordingMixer mixer = RecordingMixer.plugIn()) {
      mixer.allow(Integer.MAX_VALUE);
      assertThat(Outcome.onTerminal("play", piece).err()).contains("] 0:00 / 0:01");
    }
  }

  @Test
  void whenToldToStopItFadesToSilenceInAQuarterOfASecond() throws Exception {
    byte[] steady = new byte[4 * 48_000];
    Arrays.fill(steady, (byte) 0x40);
    AudioFormat format = new AudioFormat(48_000, 16, 2, true, false);
    try (RecordingMixer mixer = RecordingMixer.plugIn();
        FilePlayer player =
            new FilePlayer(
                new AudioInputStream(new ByteArrayInputStream(steady), format, 48_000))) {
      mixer.allow(Integer.MAX_VALUE);
      assertThat(player.play(mixer.line(), () -> mixer.left().length >= 4800, seconds -> {}))
          .isFalse();
      double[] left = mixer.left();
      assertThat(left).hasSize(4800 + 12_000).endsWith(0);
      assertThat(IntStream.range(1, left.length).mapToDouble(n -> left[n - 1] - left[n]))
          .allMatch(fall -> fall >= 0 && fall < 2e-4);
      assertThat(mixer.calls()).endsWith("drain");
    }
  }

  @Test
  void aSignalToExitFadesTheSoundOut() throws Exception {
    new MidiScore().program(0, 24).note(0, 57, 90, 0, 60).write(piece);
    Process process =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                PlayUntilSignalled.class.getName(),
                piece.toString())
            .redirectErrorStream(true)
            .start();
    try (BufferedReader out = process.inputReader()) {
      assertThat(out.readLine()).isEqualTo("playing");
      process.toHandle().destroy();
      assertThat(out.lines()).contains("[open, start, drain, close] down to 0.0");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aKeyboardPlaysAtOnceWhateverItsClockSays() throws Exception {
    MockKeyboard.plugged = true;
    try (RecordingMixer mixer = RecordingMixer.plugIn()) {
      CompletableFuture<Outcome> playing =
          CompletableFuture.supplyAsync(
              () -> Outcome.of("play", "--input", "mock", "--instrument", "ukulele"));
      while (!MockKeyboard.open && !playing.isDone()) {
        Thread.sleep(10);
      }
      MockKeyboard.receiver.send(new ShortMessage(0x90, 69, 100), 3_600_000_000L);
      mixer.record(24_000);
      MockKeyboard.open = false;
      assertThat(playing.get().code()).isZero();
      assertThat(Measure.toneDb(mixer.left(), 48_000, 440, 0.05, 0.3)).isGreaterThan(-50);
    }
  }

  @Test
  void listsDevicesAndNamesOneThatIsNotThere() {
    MockKeyboard.plugged = true;
    try (RecordingMixer mixer = RecordingMixer.plugIn()) {
      assertThat(Outcome.of("play", "--list").out())
          .containsSubsequence("MIDI inputs", "Mock keyboard", "outputs", RecordingMixer.NAME)
          .doesNotContain("Sequencer", "Gervill");
      Outcome outcome = Outcome.of("play", "--input", "theremin");
      assertThat(outcome.code()).isEqualTo(1);
      assertThat(outcome.err()).contains("no MIDI input matches 'theremin'").hasLineCount(1);
      assertThat(mixer.calls()).isEmpty();
    }
  }

  @Test
  void aMachineWithNoOutputGetsOneLine() {
    assumeTrue(AudioSystem.getMixerInfo().length == 0, "this machine has a sound card");
    Outcome outcome = Outcome.of("play", piece);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("no audio output").hasLineCount(1);
  }
}
