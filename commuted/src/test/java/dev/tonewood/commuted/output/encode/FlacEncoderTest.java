package dev.tonewood.commuted.output.encode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.dsp.audio.FileType;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.io.AtomicFile;
import dev.tonewood.testkit.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlacEncoderTest {
  @TempDir Path folder;

  // Stretches of silence, a tone, noise, lone clicks, and the channels at opposite extremes.
  private static double sample(int kind, int n, int channel, Random random) {
    return switch (kind) {
      case 0 -> 0;
      case 1 -> 0.4 * Math.sin(0.03 * n + 0.1 * channel) + 1e-4 * random.nextGaussian();
      case 2 -> random.nextDouble(-1, 1);
      case 3 -> n % 1500 == 0 ? -1 : 0;
      default -> (n / 7 + channel) % 2 == 0 ? -1 : 1;
    };
  }

  private static byte[] samples(Encoding encoding, int frames, int firstKind, int kinds) {
    Random random = new Random(frames);
    int size = encoding.format().bytes();
    int fullScale = 1 << (encoding.bits() - 1);
    byte[] bytes = new byte[frames * encoding.channels() * size];
    for (int i = 0; i < bytes.length / size; i++) {
      int n = i / encoding.channels();
      double x = sample(firstKind + n / 9000 % kinds, n, i % encoding.channels(), random);
      int word = (int) Math.min(fullScale - 1, x * fullScale);
      for (int b = 0; b < size; b++) {
        bytes[i * size + b] = (byte) (word >> (8 * b));
      }
    }
    return bytes;
  }

  private Path encode(Encoding encoding, byte[] samples) throws IOException {
    Path flac = folder.resolve("a.flac");
    int step = 1001 * encoding.channels() * encoding.format().bytes();
    try (AtomicFile out = AtomicFile.create(flac);
        Encoder encoder = encoding.open(out, "a.flac", samples.length)) {
      for (int at = 0; at < samples.length; at += step) {
        encoder.write(samples, at, Math.min(step, samples.length - at));
      }
      encoder.finish();
      out.commit();
    }
    return flac;
  }

  @ParameterizedTest
  @CsvSource({
    "S16, 2, 48000, 50000",
    "S24, 2, 192000, 49152",
    "S24, 1, 65537, 45057",
    "S16, 2, 22051, 12297",
    "S16, 1, 44100, 600000",
    "S16, 2, 44100, 1"
  })
  void theReferenceDecoderGivesBackEverySampleAndAcceptsTheChecksums(
      SampleFormat format, int channels, int rateHz, int frames) throws Exception {
    Encoding encoding = new Encoding(FileType.FLAC, format, rateHz, channels);
    byte[] samples = samples(encoding, frames, 0, 5);
    Path flac = encode(encoding, samples);
    Path raw = folder.resolve("a.raw");
    assertThat(
            Programs.run(
                raw,
                Programs.find("flac"),
                "-dcw",
                "--force-raw-format",
                "--endian=little",
                "--sign=signed",
                flac))
        .isTrue();
    assertThat(Files.readAllBytes(raw)).isEqualTo(samples);
    Programs.run(
        raw, Programs.find("metaflac"), "--show-total-samples", "--show-sample-rate", flac);
    assertThat(Files.readAllLines(raw)).containsExactly("" + frames, "" + rateHz);
  }

  @Test
  void aToneTakesLittleMoreThanItsNoiseDoes() throws IOException {
    Encoding encoding = new Encoding(FileType.FLAC, SampleFormat.S16, 48_000, 2);
    // Gaussian noise of 3.3 steps has an entropy of 3.8 bits.
    double bitsASample =
        8.0 * Files.size(encode(encoding, samples(encoding, 48_000, 1, 1))) / 96_000;
    assertThat(bitsASample).isBetween(3.8, 4.8);
  }
}
