package dev.tonewood.dsp.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.Programs;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AudioFileTest {
  private static final int RATE_HZ = 48_000;

  @TempDir Path folder;

  // Channel c holds a tone of 220 (c + 1) Hz.
  private Path tones(int channels, int frames) throws IOException {
    double[][] samples = new double[channels][frames];
    for (int channel = 0; channel < channels; channel++) {
      double step = 2 * Math.PI * 220 * (channel + 1) / RATE_HZ;
      Arrays.setAll(samples[channel], n -> 0.5 * Math.sin(step * n));
    }
    Path file = folder.resolve("tones.wav");
    WavWriter.write(file, RATE_HZ, SampleFormat.S24, samples);
    return file;
  }

  private Path convert(Path wav, String format, String codec) throws Exception {
    Path out = folder.resolve("converted");
    String ffmpeg = Programs.find("ffmpeg");
    assertThat(
            Programs.run(
                folder.resolve("log"), ffmpeg, "-y", "-i", wav, "-c:a", codec, "-f", format, out))
        .isTrue();
    return out;
  }

  private static long allocatedBytes() {
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
  }

  @Test
  void takesMemoryOnlyForTheChannelsThatAreAskedFor() throws IOException {
    int frames = 10 * RATE_HZ;
    Path file = tones(8, frames);
    AudioFile.open(file).readCompact(120, 0);

    long before = allocatedBytes();
    AudioFile audio = AudioFile.open(file);
    assertThat(audio.seconds()).isEqualTo(10);
    assertThat(audio.channels()).isEqualTo(8);
    assertThatThrownBy(() -> audio.read(9.9)).hasMessageContaining("more than 9.9 s");
    float[][] kept = audio.readCompact(120, 5, 2).channels();
    assertThat(allocatedBytes() - before).isLessThan(2L * frames * Float.BYTES + 2_000_000);

    assertThat(Measure.widen(kept[0])).isEqualTo(audio.read(120, 5).channels()[0]);
    assertThat(Measure.toneDb(Measure.widen(kept[1]), RATE_HZ, 660, 0, 1))
        .isCloseTo(-6.02, within(0.01));
    assertThatThrownBy(() -> audio.read(120, 8)).hasMessageContaining("no channel 8");
  }

  @ParameterizedTest
  @CsvSource({
    "ipod, aac",
    "ipod, alac",
    "mp3, libmp3lame",
    "ogg, libvorbis",
    "opus, libopus",
    "webm, libopus"
  })
  void readsALossyFileWithItsPitchLevelAndTiming(String format, String codec) throws Exception {
    Path wav = tones(2, RATE_HZ);
    AudioFile audio = AudioFile.open(convert(wav, format, codec));
    assertThat(audio.seconds()).isCloseTo(1, within(0.05));
    assertThat(audio.channels()).isEqualTo(2);
    Recording recording = audio.read(120, 1);
    assertThat(recording.sampleRateHz()).isEqualTo(RATE_HZ);
    assertThat(recording.warnings()).isEmpty();
    // A shift of two samples would leave an error of -19 dB.
    double[] original = Arrays.copyOf(AudioFiles.read(wav, 120).channels()[1], RATE_HZ - 1000);
    assertThat(Measure.errorDb(recording.channels()[0], original)).isLessThan(-20);
  }

  @Test
  void aNameIsNeverAnOptionOrAProtocol() throws Exception {
    Path mp3 = convert(tones(1, RATE_HZ), "mp3", "libmp3lame");
    for (String name : new String[] {"-i", "concat:a|b.m3u8", "pipe:0", "a %d 'b\".ffconcat"}) {
      assertThat(AudioFiles.read(Files.copy(mp3, folder.resolve(name)), 120).frames())
          .isEqualTo(RATE_HZ);
    }
    assertThatThrownBy(() -> AudioFiles.read(mp3, 0.5)).hasMessageContaining("more than 0.5 s");
  }

  @ParameterizedTest
  @CsvSource({
    "a.m3u8, #EXTM3U;#EXT-X-TARGETDURATION:1;#EXTINF:1;b.mp3;#EXT-X-ENDLIST",
    "a.mp3, ffconcat version 1.0;file b.mp3"
  })
  void aPlaylistIsNotFollowedEvenBehindATag(String name, String lines) throws Exception {
    Files.move(convert(tones(1, RATE_HZ), "mp3", "libmp3lame"), folder.resolve("b.mp3"));
    for (String start : new String[] {"", "ID3\4\0\0\0\0\0\0"}) {
      Path file = Files.writeString(folder.resolve(name), start + lines.replace(';', '\n') + "\n");
      assertThatThrownBy(() -> AudioFiles.read(file, 120))
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith(file + ": ");
    }
  }

  @Test
  void anMp4FromAPipeIsReadAndOneCutShortIsRefused() throws Exception {
    byte[] whole = Files.readAllBytes(convert(tones(1, RATE_HZ), "ipod", "aac"));
    assertThat(piped(whole).read(120).seconds()).isCloseTo(1, within(0.03));
    assertThatThrownBy(() -> piped(Arrays.copyOf(whole, 3000)).read(120))
        .hasMessageStartingWith("pipe: could not be decoded as MP4");
  }

  @ParameterizedTest
  @CsvSource({
    "wav, pcm_s24le",
    "wav, pcm_f32le",
    "aiff, pcm_s16be",
    "aiff, pcm_f64be",
    "flac, flac"
  })
  void aDamagedFileIsReadOrRefusedButNeverCrashes(String format, String codec) throws Exception {
    byte[] whole = Files.readAllBytes(convert(tones(2, 600), format, codec));
    Random random = new Random(5);
    int read = 0;
    for (int trial = 0; trial < 1500; trial++) {
      byte[] file =
          Arrays.copyOf(whole, trial % 2 == 0 ? whole.length : 13 + random.nextInt(whole.length));
      for (int i = random.nextInt(3); i >= 0; i--) {
        // The first four bytes stay, so that no file goes to ffmpeg.
        int reach = random.nextBoolean() ? Math.min(110, file.length) : file.length;
        file[4 + random.nextInt(reach - 4)] =
            (byte) (random.nextBoolean() ? -random.nextInt(2) : random.nextInt());
      }
      try {
        AudioFile audio = piped(file);
        assertThat(audio.seconds()).isNotNegative();
        assertThat(audio.readCompact(120).frames()).isPositive();
        read++;
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).startsWith("pipe: ").hasLineCount(1);
      }
    }
    assertThat(read).isBetween(100, 1490);
  }

  private static AudioFile piped(byte[] bytes) throws BadInputException {
    return new AudioFile(new Source("pipe", ByteBuffer.wrap(bytes), null));
  }
}
