package dev.tonewood.dsp.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.Programs;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AudioFilesTest {
  private static final double[] RAMP = {0, 0.25, -0.5, 0.75, -1};

  @TempDir Path folder;

  private static Recording decode(byte[] file) throws BadInputException {
    return new AudioFile(new Source("tap.wav", ByteBuffer.wrap(file), null)).read(120);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  // The ramp as 16-bit mono at 8 kHz, built field by field.
  private static byte[] wav(String container, int formatTag, int dataBytes, long longDataBytes) {
    ByteBuffer file = ByteBuffer.allocate(200);
    file.order(container.equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    file.put(ascii(container)).putInt(-1).put(ascii("WAVE"));
    if (container.equals("RF64")) {
      file.put(ascii("ds64")).putInt(28).putLong(0).putLong(longDataBytes).putLong(0).putInt(0);
    }
    file.put(ascii("fmt ")).putInt(16).putShort((short) formatTag).putShort((short) 1);
    file.putInt(8000).putInt(16000).putShort((short) 2).putShort((short) 16);
    file.put(ascii("data")).putInt(dataBytes);
    for (double sample : RAMP) {
      file.putShort((short) (sample * 32768));
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  @ParameterizedTest
  @CsvSource({"RIFF, 10", "RIFX, 10", "RF64, -1", "RIFF, -1"})
  void readsEveryKindOfWav(String container, int dataBytes) throws IOException {
    Recording recording = decode(wav(container, 1, dataBytes, 10));
    assertThat(recording.channels()[0]).containsExactly(RAMP);
    assertThat(recording.sampleRateHz()).isEqualTo(8000);
    assertThat(recording.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"RIFF, 2000000000, cut short", "RF64, -1, cut short", "RIFF, 0, never finished"})
  void aSizeThatLiesGivesTheSamplesThatAreThereAndAWarning(
      String container, int dataBytes, String warning) throws IOException {
    Recording recording = decode(wav(container, 1, dataBytes, 1L << 60));
    assertThat(recording.channels()[0]).containsExactly(RAMP);
    assertThat(recording.warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource({
    "MThd......, MIDI",
    "RIFF....RMIDdata, MIDI",
    "OggS......, Ogg",
    "ID3......., MP3",
    "....ftypM4A, MP4",
    "plain text, not a WAV",
    "fLaC, cut short",
    "FORM....AIFF, cut short"
  })
  void namesWhatItDoesNotRead(String start, String cause) {
    assertThatThrownBy(() -> decode(ascii(start)))
        .hasMessageStartingWith("tap.wav: ")
        .hasMessageContaining(cause);
  }

  @Test
  void namesACompressedWav() {
    assertThatThrownBy(() -> decode(wav("RIFF", 0x11, 10, 0))).hasMessageContaining("IMA ADPCM");
  }

  @Test
  void refusesANaN() {
    byte[] file = WavWriter.toBytes(8000, SampleFormat.F32, new double[] {0, Double.NaN});
    assertThatThrownBy(() -> decode(file)).hasMessageContainingAll("NaN", "frame 1");
  }

  @Test
  void readsUpToTheLimitAndNoFurther() throws IOException {
    assertThat(decode(WavWriter.toBytes(100, SampleFormat.S16, new double[12000])).seconds())
        .isEqualTo(120);
    assertThatThrownBy(() -> decode(WavWriter.toBytes(100, SampleFormat.S16, new double[12001])))
        .hasMessageContaining("more than 120 s");
  }

  @Test
  void refusesHoursOfAudioForTheirLength() throws IOException {
    Path file = Files.write(folder.resolve("long.wav"), wav("RIFF", 1, -1, 0));
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.write(ByteBuffer.allocate(1), 600_000_000);
    }
    assertThatThrownBy(() -> AudioFiles.read(file, 120)).hasMessageContaining("more than 120 s");
  }

  @Property(tries = 60, seed = "1")
  void readsBackWhatWasWritten(
      @ForAll SampleFormat format,
      @ForAll @IntRange(min = 1, max = 7) int channels,
      @ForAll @IntRange(min = 1, max = 99) int frames)
      throws IOException {
    Random random = new Random(frames);
    double[][] written = new double[channels][];
    Arrays.setAll(written, channel -> random.doubles(frames, -0.99, 0.99).toArray());
    double[][] read = decode(WavWriter.toBytes(44100, format, written)).channels();
    for (int channel = 0; channel < channels; channel++) {
      assertThat(read[channel])
          .containsExactly(
              written[channel], within(format == SampleFormat.S16 ? 0x1p-16 : 0x1p-24));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flac/60_-_mono_audio.flac",
        "toisto/aifc-type-sowt.aifc",
        "toisto/aiff-chunk-ssnd-offset.aiff",
        "hound/waveformatextensible-24bit-192kHz-mono.wav",
        "scipy/test-8000Hz-be-3ch-5S-24bit.wav"
      })
  void aDamagedFileIsReadOrRefusedButNeverCrashes(String name) throws IOException {
    byte[] whole = Files.readAllBytes(SharedData.path("audio-format/" + name));
    Random random = new Random(3);
    for (int trial = 0; trial < 600; trial++) {
      byte[] file = Arrays.copyOf(whole, 1 + random.nextInt(Math.min(whole.length, 12_000)));
      for (int i = 0; i < 2; i++) {
        int reach = random.nextBoolean() ? Math.min(80, file.length) : file.length;
        file[random.nextInt(reach)] = (byte) (random.nextBoolean() ? -1 : random.nextInt());
      }
      try {
        assertThat(decode(file).frames()).isPositive();
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).startsWith("tap.wav: ").hasLineCount(1);
      }
    }
  }

  @Test
  void agreesWithLibsndfileOnEveryPublicTestFile() throws Exception {
    String convert = Programs.find("sndfile-convert");
    List<Path> files;
    try (Stream<Path> tree = Files.walk(SharedData.path("audio-format"))) {
      files = tree.filter(Files::isRegularFile).sorted().toList();
    }
    Path raw = folder.resolve("samples.raw");
    int compared = 0;
    for (Path file : files) {
      if (!Programs.run(folder.resolve("log"), convert, "-float64", "-endian=big", file, raw)) {
        continue;
      }
      try {
        assertSameShape(AudioFiles.read(file, 1e6), Files.readAllBytes(raw), file);
        compared++;
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).containsPattern("ADPCM|NaN|no audio|ambiguous");
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(180);
  }

  // sndfile-convert normalises what it writes, so both sides are scaled to their peaks.
  private static void assertSameShape(Recording ours, byte[] raw, Path file) {
    double[] theirs = new double[raw.length / Double.BYTES];
    ByteBuffer.wrap(raw).asDoubleBuffer().get(theirs);
    int channels = ours.channels().length;
    double[] interleaved = new double[ours.frames() * channels];
    Arrays.setAll(interleaved, i -> ours.channels()[i % channels][i / channels]);
    assertThat(interleaved.length).as(file.toString()).isEqualTo(theirs.length);
    if (Arrays.stream(theirs).anyMatch(sample -> sample != 0)) {
      assertThat(Measure.errorDb(normalised(interleaved), normalised(theirs)))
          .as(file.toString())
          .isLessThan(-250);
    }
  }

  private static double[] normalised(double[] samples) {
    double peak = Arrays.stream(samples).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
    return Arrays.stream(samples).map(sample -> sample / peak).toArray();
  }
}
