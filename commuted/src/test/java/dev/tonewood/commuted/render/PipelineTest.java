package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.commuted.Engine;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.testkit.MidiScore;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import javax.sound.midi.InvalidMidiDataException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Threads share a piece's work, and change none of its bytes. */
class PipelineTest {
  private static final double SECONDS = 13;
  private static final int[] PROGRAMS = {0, 24, 0};

  /** Sustain, volume, room, brightness and All Sound Off. */
  private static final int[] CONTROLLERS = {64, 64, 7, 91, 74, 120};

  private static MidiFile piece(long seed) throws IOException, InvalidMidiDataException {
    SplittableRandom random = new SplittableRandom(seed);
    MidiScore score = new MidiScore();
    for (int channel = 0; channel < PROGRAMS.length; channel++) {
      score.program(channel, PROGRAMS[channel]);
    }
    for (double at = 0; at < SECONDS; at += random.nextDouble(0.4)) {
      int channel = random.nextInt(PROGRAMS.length);
      score.note(channel, 45 + 4 * random.nextInt(6), random.nextInt(20, 128), at, at + 0.3);
      int controller = CONTROLLERS[random.nextInt(CONTROLLERS.length)];
      score.control(at + random.nextDouble(0.2), channel, controller, random.nextInt(128));
      if (random.nextInt(8) == 0) {
        score.bend(at, channel, random.nextDouble(-0.5, 0.5));
      }
    }
    return MidiFile.of(score.sequence());
  }

  private static byte[] render(Renderer.Builder settings, MidiFile midi) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    settings.build().render(midi, out);
    return out.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 48000, false", "2, 3, 22050, true", "3, 16, 96000, false"})
  void anyNumberOfThreadsGivesTheFloatsOfOne(long seed, int threads, int rateHz, boolean trim)
      throws Exception {
    MidiFile midi = piece(seed);
    Renderer.Builder settings =
        Renderer.builder(Engine.builder().sampleRate(rateHz))
            .format(SampleFormat.F32)
            .trim(trim)
            .normalize(trim);
    byte[] alone = render(settings.threads(1), midi);
    assertThat(alone.length).isGreaterThan((int) (SECONDS - 1) * rateHz * 2 * Float.BYTES);
    assertThat(Arrays.mismatch(render(settings.threads(threads), midi), alone)).isEqualTo(-1);
  }
}
