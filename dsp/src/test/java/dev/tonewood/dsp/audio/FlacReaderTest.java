package dev.tonewood.dsp.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.testkit.Programs;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlacReaderTest {
  private static final int FRAMES = 20_000;

  @TempDir Path folder;

  // Silence, a tone, a tone with empty low bits, and noise: each takes another kind of subframe.
  private static long[][] sound(int channels, int bits) {
    Random random = new Random(bits);
    long[][] samples = new long[channels][FRAMES];
    for (int channel = 0; channel < channels; channel++) {
      for (int n = 5000; n < FRAMES; n++) {
        double tone = 0.9 * Math.sin(0.03 * n + 0.05 * channel) + 0.002 * random.nextDouble();
        long sample = (long) Math.scalb(n < 16_000 ? tone : random.nextDouble(-1, 1), bits - 1);
        samples[channel][n] = n / 4096 == 2 ? sample & ~3 : sample;
      }
    }
    return samples;
  }

  private byte[] encode(long[][] samples, int bits, String options) throws Exception {
    ByteArrayOutputStream raw = new ByteArrayOutputStream();
    for (int n = 0; n < FRAMES; n++) {
      for (long[] channel : samples) {
        for (int shift = 0; shift < bits; shift += 8) {
          raw.write((int) (channel[n] >> shift));
        }
      }
    }
    List<Object> command = new ArrayList<>(List.of(Programs.find("flac"), "--stdout", "--lax"));
    command.addAll(List.of("--force-raw-format", "--endian=little", "--sign=signed"));
    command.addAll(List.of("--sample-rate=37123", "--channels=" + samples.length, "--bps=" + bits));
    command.addAll(List.of(options.split(" ", -1)));
    command.add(Files.write(folder.resolve("sound.raw"), raw.toByteArray()));
    Path flac = folder.resolve("sound.flac");
    assertThat(Programs.run(flac, command.toArray())).isTrue();
    return Files.readAllBytes(flac);
  }

  private static Recording decode(byte[] file, double maxSeconds) throws BadInputException {
    return new AudioFile(new Source("tap.flac", ByteBuffer.wrap(file), null)).read(maxSeconds);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 8, -0",
    "2, 16, -2",
    "2, 16, -8 -b 17",
    "2, 24, -8 -l 32",
    "2, 32, -8",
    "8, 24, -5 -b 192"
  })
  void givesBackExactlyWhatTheReferenceEncoderWasGiven(int channels, int bits, String options)
      throws Exception {
    long[][] samples = sound(channels, bits);
    Recording recording = decode(encode(samples, bits, options), 120);
    assertThat(recording.sampleRateHz()).isEqualTo(37123);
    assertThat(recording.warnings()).isEmpty();
    for (int channel = 0; channel < channels; channel++) {
      assertThat(recording.channels()[channel])
          .isEqualTo(
              Arrays.stream(samples[channel])
                  .mapToDouble(n -> Math.scalb(1.0 * n, 1 - bits))
                  .toArray());
    }
  }

  @Test
  void tellsDamageFromTruncationAndFromALyingLength() throws Exception {
    byte[] whole = encode(sound(1, 16), 16, "-5");
    Recording cut = decode(Arrays.copyOf(whole, whole.length - 100), 120);
    assertThat(cut.frames()).isEqualTo(4 * 4096);
    assertThat(cut.warnings()).singleElement().asString().contains("cut short");

    byte[] damaged = whole.clone();
    damaged[whole.length - 100] ^= 1;
    assertThatThrownBy(() -> decode(damaged, 120)).hasMessageContaining("damaged");

    byte[] lying = whole.clone();
    ByteBuffer.wrap(lying).putInt(22, -1);
    assertThat(decode(lying, 120).frames()).isEqualTo(FRAMES);
    assertThatThrownBy(() -> decode(whole, 0.5)).hasMessageContaining("more than 0.5 s");
  }
}
