package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import be.tarsos.dsp.AudioDispatcher;
import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import be.tarsos.dsp.io.TarsosDSPAudioInputStream;
import be.tarsos.dsp.io.UniversalAudioInputStream;
import be.tarsos.dsp.pitch.PitchProcessor;
import dev.tonewood.commuted.Engine;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.MidiScore;
import dev.tonewood.testkit.SharedData;
import dev.tonewood.testkit.Wav;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RendererTest {
  private static final int GUITAR = 24;
  private static final int HARP = 46;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, GUITAR, HARP})
  void theTailRingsOutAndEndsSoonAfterItIsInaudible(int program) throws Exception {
    Wav wav = render(floats(), new MidiScore().program(0, program).note(0, 55, 100, 0, 0.5));
    double quietSeconds = wav.lastSecondsOver(-80);
    assertThat(quietSeconds).isGreaterThan(0.55);
    assertThat(wav.seconds() - quietSeconds).isBetween(0.2, 1.0);
  }

  @Test
  void neverEndsBeforeEndOfTrack() throws Exception {
    assertThat(render(floats(), new MidiScore().note(0, 60, 90, 0, 0.1).endAt(8)).seconds())
        .isEqualTo(8);
    assertThat(render(floats(), new MidiScore()).seconds()).isZero();
  }

  @Test
  void aNoteOnTheLastTickSounds() throws Exception {
    Wav wav = render(floats(), new MidiScore().note(0, 60, 100, 1, 1));
    assertThat(wav.peakDb(0, 1)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(wav.peakDb()).isGreaterThan(-50);
  }

  @Test
  void aNoteAndPedalNeverReleasedAreDampedWithinTheLimit() throws Exception {
    MidiScore score = new MidiScore().send(0, 0xB0, 64, 127).send(0, 0x90, 28, 127).endAt(1);
    Wav wav = render(floats().gainDb(30), score);
    assertThat(wav.peakDb(15, 16)).isGreaterThan(-70);
    assertThat(wav.seconds()).isLessThanOrEqualTo(21);
    assertThat(wav.peakDb(wav.seconds() - 0.1, wav.seconds())).isLessThan(-80);
    assertThat(largestStep(wav, 16, wav.seconds())).isLessThan(1.2 * largestStep(wav, 15, 16));
  }

  @Test
  void aFixedTailHasItsLengthAndFadesWhatItCuts() throws Exception {
    Wav wav = render(floats().tailSeconds(0.25), new MidiScore().send(0, 0x90, 40, 127).endAt(0.5));
    assertThat(wav.seconds()).isEqualTo(0.75);
    assertThat(wav.peakDb(0.7, 0.73)).isGreaterThan(-45);
    assertThat(wav.peakDb(0.7499, 0.75)).isLessThan(-80);
  }

  @Test
  void normalizingBringsThePeakToMinusOneAndTheGainFollows() throws Exception {
    MidiScore score = new MidiScore().note(0, 60, 30, 0, 0.3);
    assertThat(render(floats().normalize(true), score).peakDb()).isCloseTo(-1, within(0.001));
    assertThat(render(floats().normalize(true).gainDb(-5), score).peakDb())
        .isCloseTo(-6, within(0.001));
  }

  @Test
  void stemsAreAsLongAsTheMixAndAddUpToIt() throws Exception {
    MidiScore score = new MidiScore().program(3, GUITAR).note(0, 60, 90, 0, 0.4);
    score.note(3, 52, 90, 0.2, 1.2).note(9, 36, 90, 0, 0.1);
    Wav mix = render(floats().stems(true), score);
    assertThat(files()).containsExactly("out-ch01.wav", "out-ch04.wav", "out.wav");
    double[] piano = Wav.read(folder.resolve("out-ch01.wav")).left();
    double[] guitar = Wav.read(folder.resolve("out-ch04.wav")).left();
    assertThat(piano).hasSameSizeAs(guitar).hasSameSizeAs(mix.left());
    Arrays.setAll(piano, n -> piano[n] + guitar[n]);
    assertThat(Measure.errorDb(piano, mix.left())).isLessThan(-50);
  }

  @Test
  void oneThreadTwoThreadsAndAStreamGiveTheSameBytes() throws Exception {
    MidiFile midi = MidiFile.read(SharedData.projectRoot().resolve("examples/prelude.mid"));
    Renderer.Builder builder = Renderer.builder(Engine.builder());
    builder.threads(1).build().render(midi, folder.resolve("1.wav"));
    RenderSummary summary = builder.threads(4).build().render(midi, folder.resolve("4.wav"));
    byte[] file = Files.readAllBytes(folder.resolve("1.wav"));
    assertThat(Files.mismatch(folder.resolve("1.wav"), folder.resolve("4.wav"))).isEqualTo(-1);
    byte[] streamed = builder.build().stream(midi).readAllBytes();
    assertThat(Arrays.mismatch(streamed, Arrays.copyOfRange(file, 44, file.length))).isEqualTo(-1);
    assertThat(summary.frames()).isEqualTo(streamed.length / 4);
    assertThat(summary.limitedDb()).isZero();
    assertThat(summary.instruments()).containsExactlyInAnyOrder("nylon-guitar", "piano");
  }

  @Test
  void aStreamFeedsTarsosDsp() throws Exception {
    MidiScore score = new MidiScore().program(0, GUITAR).note(0, 57, 90, 0, 1);
    AudioInputStream stereo =
        Renderer.builder(Engine.builder()).build().stream(MidiFile.of(score.sequence()));
    AudioInputStream mono =
        AudioSystem.getAudioInputStream(new AudioFormat(48_000, 16, 1, true, false), stereo);
    TarsosDSPAudioInputStream input =
        new UniversalAudioInputStream(mono, new TarsosDSPAudioFormat(48_000, 16, 1, true, false));
    AudioDispatcher dispatcher = new AudioDispatcher(input, 4096, 0);
    List<Float> pitchesHz = new ArrayList<>();
    dispatcher.addAudioProcessor(
        new PitchProcessor(
            PitchProcessor.PitchEstimationAlgorithm.YIN,
            48_000,
            4096,
            (result, event) -> pitchesHz.add(result.getPitch())));
    dispatcher.run();
    assertThat(Measure.cents(pitchesHz.get(6), 220)).isCloseTo(0, within(3.0));
  }

  @Test
  void aMillionNotesAtOneInstantAreAllPlayed() throws IOException {
    int notes = 1_000_000;
    ByteBuffer file = ByteBuffer.allocate(22 + 4 * notes);
    file.put("MThd\0\0\0\6\0\0\0\1\0`MTrk".getBytes(StandardCharsets.US_ASCII)).putInt(4 * notes);
    for (int i = 0; i < notes; i++) {
      file.putInt(0x900040 | (21 + i % 88) << 8);
    }
    MidiFile midi = MidiFile.read(new ByteArrayInputStream(file.array()), "flood");
    RenderSummary summary =
        Renderer.builder(Engine.builder())
            .tailSeconds(0.5)
            .build()
            .render(midi, OutputStream.nullOutputStream());
    assertThat(summary.notes()).isEqualTo(notes);
    assertThat(summary.peakDb()).isBetween(-40.0, 0.0);
  }

  @Test
  void refusesAPieceOverTheLimitAndLeavesNoFile() throws Exception {
    MidiScore score = new MidiScore().endAt(6 * 3600 + 1);
    assertThatThrownBy(() -> render(floats(), score)).hasMessageContaining("--max-seconds");
    assertThat(files()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aFailingOutputStopsTheRender(int threads) throws Exception {
    OutputStream full =
        new OutputStream() {
          private int written;

          @Override
          public void write(int oneByte) throws IOException {
            if (++written > 200_000) {
              throw new IOException("No space left on device");
            }
          }
        };
    MidiFile midi = MidiFile.of(new MidiScore().endAt(60).sequence());
    assertThatThrownBy(() -> floats().threads(threads).build().render(midi, full))
        .hasMessage("No space left on device");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptedRenderLeavesTheEarlierFile(int threads) throws Exception {
    Path file = Files.writeString(folder.resolve("out.wav"), "earlier");
    MidiFile midi = MidiFile.of(new MidiScore().endAt(60).sequence());
    DoubleConsumer interrupter =
        fraction -> {
          if (fraction > 0.5) {
            Thread.currentThread().interrupt();
          }
        };
    assertThatThrownBy(() -> floats().threads(threads).build().render(midi, file, interrupter))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(file).hasContent("earlier");
    assertThat(files()).containsExactly("out.wav");
  }

  private static Renderer.Builder floats() {
    return Renderer.builder(Engine.builder()).format(SampleFormat.F32);
  }

  private Wav render(Renderer.Builder builder, MidiScore score) throws Exception {
    builder.build().render(MidiFile.of(score.sequence()), folder.resolve("out.wav"));
    return Wav.read(folder.resolve("out.wav"));
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private static double largestStep(Wav wav, double fromSeconds, double toSeconds) {
    return IntStream.range((int) (fromSeconds * wav.rateHz()), (int) (toSeconds * wav.rateHz()))
        .mapToDouble(n -> Math.abs(wav.left()[n] - wav.left()[n - 1]))
        .max()
        .orElseThrow();
  }
}
