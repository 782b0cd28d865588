package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.commuted.Engine;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.testkit.SharedData;
import dev.tonewood.testkit.Wav;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.sampled.AudioInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RealMusicTest {
  private static final int RATE = 48_000;
  private static final int FRAME_BYTES = 8;

  static List<Path> pieces() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.path("music"))) {
      return files.filter(file -> file.toString().endsWith(".mid")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pieces")
  void isFiniteLeavesTheLimiterIdleAndRingsOut(Path file) throws IOException {
    MidiFile midi = MidiFile.read(file);
    AudioInputStream audio =
        Renderer.builder(Engine.builder()).format(SampleFormat.F32).build().stream(midi);
    double peakDb = Double.NEGATIVE_INFINITY;
    double soundSeconds = 0;
    double seconds = 0;
    byte[] bytes = audio.readNBytes(RATE * FRAME_BYTES);
    for (; bytes.length > 0; bytes = audio.readNBytes(RATE * FRAME_BYTES)) {
      Wav second = Wav.decode(bytes, audio.getFormat());
      double secondDb = second.peakDb();
      peakDb = Math.max(peakDb, secondDb);
      soundSeconds = secondDb > -80 ? seconds + second.lastSecondsOver(-80) : soundSeconds;
      seconds += second.seconds();
    }
    assertThat(midi.warnings()).isEmpty();
    assertThat(peakDb).isBetween(-45.0, -0.3);
    assertThat(seconds - soundSeconds).isGreaterThan(0.2);
    assertThat(seconds)
        .isBetween(midi.seconds() - 1e-6, Math.max(midi.seconds(), soundSeconds) + 1);
  }
}
