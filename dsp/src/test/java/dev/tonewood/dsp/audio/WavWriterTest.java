package dev.tonewood.dsp.audio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.testkit.Wav;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WavWriterTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(SampleFormat.class)
  void theJdkReadsWhatIsWritten(SampleFormat format) throws Exception {
    double[] left = {0, 0.5, -1};
    double[] right = {0.25, -0.125, 0.75};
    WavWriter.write(folder.resolve("a.wav"), 44_100, format, left, right);
    Wav wav = Wav.read(folder.resolve("a.wav"));
    assertThat(wav.left()).isEqualTo(left);
    assertThat(wav.right()).isEqualTo(right);
    assertThat(wav.rateHz()).isEqualTo(44_100);
  }

  @Test
  void aFileThatLeftRoomForRf64IsPlainWavIfItStaysSmall() throws Exception {
    Path file = folder.resolve("a.wav");
    try (WavWriter wav = WavWriter.open(file, 48_000, SampleFormat.S16, 2, 1L << 40)) {
      wav.write(new byte[] {0, 64, 0, -64}, 0, 4);
      assertThat(file).doesNotExist();
      wav.finish();
    }
    assertThat(Wav.read(file).right()).containsExactly(-0.5);
  }

  @Test
  void pastFourGibibytesTheHeaderIsRf64OfTheSameLength() {
    long frames = (1L << 30) + 5;
    WavHeader header = new WavHeader(48_000, 2, SampleFormat.S16, frames);
    ByteBuffer bytes = ByteBuffer.wrap(header.bytes(frames)).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(bytes.array()).hasSameSizeAs(header.bytes(0));
    assertThat(new String(bytes.array(), StandardCharsets.ISO_8859_1))
        .startsWith("RF64\377\377\377\377WAVEds64")
        .endsWith("data\377\377\377\377");
    assertThat(bytes.getLong(20)).isEqualTo(bytes.limit() - 8 + 4 * frames);
    assertThat(bytes.getLong(28)).isEqualTo(4 * frames);
    assertThat(bytes.getLong(36)).isEqualTo(frames);
  }
}
