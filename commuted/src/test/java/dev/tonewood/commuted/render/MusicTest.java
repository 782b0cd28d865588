package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.body.Bodies;
import dev.tonewood.body.Body;
import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.Factoring;
import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.testkit.Knocks;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.MidiScore;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.sampled.AudioInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real and generated pieces from beginning to end, and the fast path against the plain one. */
class MusicTest {
  private static final int RATE = 48_000;
  private static final int FRAME_BYTES = 8;
  private static final String RECUERDOS = "guitar-tarrega-recuerdos.mid";

  @TempDir private Path folder;

  private static Renderer floats(EngineBuilder engine) {
    return Renderer.builder(engine).format(SampleFormat.F32).build();
  }

  private static float[] samples(byte[] bytes) {
    float[] samples = new float[bytes.length / 4];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(samples);
    return samples;
  }

  private static void assertWhole(EngineBuilder engine, Path file) throws IOException {
    // Recuerdos asks for a volume of 25 or less, or -24 dB.
    double floorDb = file.endsWith(RECUERDOS) ? -45 : -30;
    MidiFile midi = MidiFile.read(file);
    float peak = 0;
    float lastPeak = 0;
    long frames = 0;
    try (AudioInputStream audio = floats(engine).stream(midi)) {
      for (byte[] bytes; (bytes = audio.readNBytes(RATE / 10 * FRAME_BYTES)).length > 0; ) {
        lastPeak = 0;
        for (float sample : samples(bytes)) {
          lastPeak = Math.max(lastPeak, Math.abs(sample));
        }
        peak = Math.max(peak, lastPeak);
        frames += bytes.length / FRAME_BYTES;
      }
    }
    // A NaN would have spread to the peak.
    assertThat(Decibels.ofGain(peak)).as("peak of %s", file).isBetween(floorDb, -0.3);
    assertThat(Decibels.ofGain(lastPeak)).as("end of %s", file).isLessThan(-80);
    assertThat((frames + 1.0) / RATE).as("length of %s", file).isGreaterThan(midi.seconds());
  }

  /** Six seconds of seeded runs over chords, with the pedal changed at each chord. */
  private Path etude(int program) throws IOException, InvalidMidiDataException {
    Random random = new Random(program);
    MidiScore score = new MidiScore().program(0, program);
    for (int bar = 0; bar < 4; bar++) {
      double start = 1.5 * bar;
      int root = 43 + random.nextInt(10);
      score.control(start, 0, 64, 0).control(start + 0.1, 0, 64, 127);
      for (int interval : new int[] {0, 7, 16}) {
        score.note(0, root + interval, 70 + random.nextInt(40), start, start + 1.2);
      }
      for (int step = 1; step < 12; step++) {
        double on = start + step / 8.0;
        score.note(0, root + 19 + random.nextInt(12), 40 + random.nextInt(80), on, on + 0.1);
      }
    }
    return score.control(6, 0, 64, 0).write(folder.resolve("etude.mid"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 6, 24, 25, 26, 27, 32, 33, 45, 46, 105})
  void generatedPieceIsWholeOnEitherPath(int program) throws IOException, InvalidMidiDataException {
    Path piece = etude(program);
    assertWhole(Engine.builder(), piece);
    assertThat(fastPathErrorDb(MidiFile.read(piece), 6)).isLessThan(-60);
  }

  @Test
  void generatedTapPlaysGeneratedPiece() throws IOException, InvalidMidiDataException {
    BodyResponse tap = BodyResponse.of(Knocks.threeModes(100), Knocks.RATE_HZ);
    assertWhole(Engine.builder().body(Factoring.of(tap, FactorOptions.DEFAULT).body()), etude(24));
  }

  @Test
  void everyPieceIsFiniteUnclippedAndRingsOut() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.path("music"))) {
      for (Path file : files.filter(name -> name.toString().endsWith(".mid")).toList()) {
        assertWhole(Engine.builder(), file);
      }
    }
  }

  @Test
  void recordedGuitarPlaysRecuerdos() throws IOException {
    Body body = Bodies.open(SharedData.path("bodies/classical-guitar.wav"));
    assertWhole(Engine.builder().body(body), SharedData.path("music/" + RECUERDOS));
  }

  @ParameterizedTest
  @CsvSource({
    "piano-balakirev-islamey, 10",
    "piano-chopin-op38-halfpedal, 20",
    "piano-debussy-clair-de-lune, 20",
    "guitar-tarrega-recuerdos, 20",
    "guitar-bossa-per-string, 20",
    "mixed-schubert-standchen, 220",
    "harpsichord-goldberg-var28, 10"
  })
  void fastPathStaysWithinSixtyDecibelsOfThePlainOne(String piece, int seconds) throws IOException {
    MidiFile midi = MidiFile.read(SharedData.path("music/" + piece + ".mid"));
    assertThat(fastPathErrorDb(midi, seconds)).isLessThan(-60);
  }

  private static double fastPathErrorDb(MidiFile midi, int seconds) throws IOException {
    List<double[]> takes = new ArrayList<>();
    for (boolean reference : new boolean[] {false, true}) {
      try (AudioInputStream audio = floats(Engine.builder().reference(reference)).stream(midi)) {
        takes.add(Measure.widen(samples(audio.readNBytes(seconds * RATE * FRAME_BYTES))));
      }
    }
    return Measure.errorDb(takes.get(0), takes.get(1));
  }
}
