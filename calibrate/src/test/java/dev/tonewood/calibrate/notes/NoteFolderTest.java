package dev.tonewood.calibrate.notes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.commuted.Instruments;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoteFolderTest {
  private static final Curve STIFFNESS = Curve.constant(1e-4);
  private static final int RATE_HZ = 44_100;

  @TempDir Path folder;

  private void write(String name, double[]... channels) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    WavWriter.write(folder.resolve(name), RATE_HZ, SampleFormat.F32, channels);
  }

  private static double[] scaled(double[] signal, double gain) {
    return Arrays.stream(signal).map(x -> gain * x).toArray();
  }

  private static double[] tone(int key, double leadSeconds) {
    return Tones.of(Measure.keyHz(key), 1e-4, leadSeconds, 1, RATE_HZ);
  }

  @Test
  void findsTheOnsetAfterLeadInOnWhicheverChannelHasTheNote() throws IOException {
    double[] late = Arrays.stream(tone(57, 1.5)).map(x -> x + 0.1).toArray();
    write("take.wav", new double[late.length], late);
    Note note = NoteFolder.read(folder, STIFFNESS).notes().get(0);
    assertThat(note.key()).isEqualTo(57);
    assertThat(Onsets.peak(note.samples(), 0, Note.frames(0.001))).isLessThan(0.01);
    assertThat(Onsets.peak(note.samples(), 0, Note.frames(0.005))).isGreaterThan(0.2);
  }

  @ParameterizedTest
  @ValueSource(ints = {48, 55, 62, 72})
  void wrongNameIsOverruled(int named) throws IOException {
    write(named + ".wav", tone(60, 0));
    NoteFolder read = NoteFolder.read(folder, STIFFNESS);
    assertThat(read.notes().get(0).key()).isEqualTo(60);
    assertThat(read.warnings()).singleElement().asString().contains("sounds at key 60");
  }

  @Test
  void takeIsSplitAtItsOnsetsThoughEachNoteStillRings() throws IOException {
    int[] keys = {40, 57, 50, 64};
    double[] take = new double[6 * RATE_HZ];
    for (int i = 0; i < keys.length; i++) {
      double[] note = Tones.of(Measure.keyHz(keys[i]), 1e-4, 0.3 + 1.3 * i, 1.7, RATE_HZ);
      for (int n = 0; n < note.length; n++) {
        take[n] += note[n];
      }
    }
    write("take.wav", take);
    List<Note> notes = NoteFolder.read(folder.resolve("take.wav"), STIFFNESS).notes();
    assertThat(notes)
        .extracting(Note::name)
        .containsExactly(
            "take.wav at 0.3 s", "take.wav at 2.9 s", "take.wav at 1.6 s", "take.wav at 4.2 s");
    assertThat(notes).extracting(Note::key).containsExactly(40, 50, 57, 64);
    assertThat(notes).allMatch(note -> Onsets.peak(note.samples(), 0, Note.frames(0.006)) > 0.2);
  }

  @ParameterizedTest
  @CsvSource({
    "%sv3, %sv10, %sv15", "%s_v15, %s_v10, %s_v3", "%svL, %svM, %svH",
        "soft/%s, medium/%s, hard/%s",
    "LEVEL3%s, LEVEL2%s, LEVEL1%s", "%s_PP, %s_MF, %s_FF", "ff/%s, mf/%s, pp/%s",
        "40_%s, 80_%s, 120_%s"
  })
  void layersAreOrderedByTheirSound(String soft, String medium, String hard) throws IOException {
    List<String> names = List.of(soft, medium, hard);
    for (int layer = 0; layer < names.size(); layer++) {
      double gain = Math.pow(3, layer - 2);
      write(names.get(layer).formatted("C4") + ".wav", scaled(tone(60, 0), gain));
      write(names.get(layer).formatted("C5") + ".wav", scaled(tone(72, 0), gain / 4));
    }
    List<Note> notes = NoteFolder.read(folder, STIFFNESS).notes();
    assertThat(notes).extracting(Note::key).containsExactly(60, 60, 60, 72, 72, 72);
    for (int i = 0; i < notes.size(); i++) {
      assertThat(notes.get(i).name())
          .isEqualTo(names.get(i % 3).formatted(i < 3 ? "C4" : "C5") + ".wav");
    }
    assertThat(notes.get(2).velocity() - notes.get(0).velocity()).isGreaterThan(60);
  }

  @Test
  void normalisedLayersAreOrderedByBrightness() throws IOException {
    double[] dull = tone(60, 0);
    for (int n = 1; n < dull.length; n++) {
      dull[n] = 0.97 * dull[n - 1] + 0.06 * dull[n];
    }
    write("C4_a.wav", tone(60, 0));
    write("C4_b.wav", dull);
    assertThat(NoteFolder.read(folder, STIFFNESS).notes())
        .extracting(Note::name)
        .containsExactly("C4_b.wav", "C4_a.wav");
  }

  @ParameterizedTest
  @ValueSource(strings = {"056_084", "56dB_1046Hz", "Level56PianoC6", "56", "83_84"})
  void numberBeforeTheKeyIsNotTakenForIt(String name) throws IOException {
    write(name + ".wav", Tones.of(Measure.keyHz(83.7), 1e-4, 0, 1, RATE_HZ));
    assertThat(NoteFolder.read(folder, STIFFNESS).notes())
        .extracting(Note::key)
        .containsExactly(84);
  }

  @Test
  void releaseIsKnownByItsSound() throws IOException {
    double[] release = tone(60, 0);
    Arrays.setAll(release, n -> 0.1 * release[n] * Math.exp(-7.0 * n / RATE_HZ));
    write("C4_1.wav", tone(60, 0));
    write("C4_2.wav", release);
    NoteFolder read = NoteFolder.read(folder, STIFFNESS);
    assertThat(read.notes()).extracting(Note::name).containsExactly("C4_1.wav");
    assertThat(read.skipped()).singleElement().asString().contains("sounds like a release");
  }

  @Test
  void tooManySamplesAreThinnedOverKeysAndLayers() throws IOException {
    for (int key = 60; key <= 64; key++) {
      for (int layer : new int[] {1, 2, 9, 10, 11}) {
        write(key + "_v" + layer + ".wav", scaled(tone(key, 0), layer / 11.0));
      }
    }
    NoteFolder read = NoteFolder.read(folder, STIFFNESS, 6);
    assertThat(read.notes())
        .extracting(Note::name)
        .containsExactly(
            "60_v1.wav", "60_v9.wav", "60_v11.wav", "64_v1.wav", "64_v9.wav", "64_v11.wav");
    assertThat(read.skipped()).hasSize(19);
  }

  @Test
  void realLibrariesAreRead() throws IOException {
    Path libraries = SharedData.path("libraries");
    NoteFolder guitar = NoteFolder.read(libraries.resolve("folders-and-releases"), STIFFNESS);
    assertThat(guitar.notes()).hasSize(12).allMatch(note -> note.name().startsWith("notes/"));
    assertThat(NoteFolder.read(libraries.resolve("six-strings-one-take.flac"), STIFFNESS).notes())
        .extracting(Note::key)
        .containsExactly(40, 45, 50, 55, 59, 64);
  }

  @Test
  void realNoisesAreKnownWithoutTheirNames() throws IOException {
    try (Stream<Path> noises = Files.list(SharedData.path("noises"))) {
      int count = 0;
      for (Path noise : noises.sorted().toList()) {
        Files.copy(noise, folder.resolve(++count + ".flac"));
      }
    }
    Files.copy(SharedData.path("notes/piano/060_v075.flac"), folder.resolve("take.flac"));
    assertThat(NoteFolder.read(folder, STIFFNESS).notes())
        .extracting(Note::name)
        .containsExactly("take.flac");
  }

  @Test
  void eachUselessFileIsSkippedByName() throws IOException {
    write("060.wav", tone(60, 0));
    write("061_hiss.wav", new Random(2).doubles(RATE_HZ, -0.5, 0.5).toArray());
    write("062_silence.wav", new double[RATE_HZ]);
    write("063_stub.wav", Arrays.copyOf(tone(63, 0), 2000));
    Files.writeString(folder.resolve("notes.txt"), "recorded on Monday");
    Files.writeString(folder.resolve(".DS_Store"), "hidden");
    NoteFolder read = NoteFolder.read(folder, STIFFNESS);
    assertThat(read.notes()).extracting(Note::key).containsExactly(60);
    assertThat(read.skipped())
        .satisfiesExactly(
            line -> assertThat(line).endsWith("061_hiss.wav: has no clear pitch"),
            line -> assertThat(line).endsWith("062_silence.wav: is silent"),
            line -> assertThat(line).contains("063_stub.wav: its note is shorter"),
            line -> assertThat(line).contains("notes.txt: "));
  }

  @ParameterizedTest
  @CsvSource({
    "piano, 021_v120",
    "piano, 102_v030",
    "upright-bass, 024_v050",
    "harpsichord, 044_v090"
  })
  void realNoteIsKnownWithoutItsName(String instrument, String name) throws IOException {
    Files.copy(
        SharedData.path("notes/" + instrument + "/" + name + ".flac"), folder.resolve("take.flac"));
    assertThat(
            NoteFolder.read(
                    folder, Instruments.named(instrument).design().strings().inharmonicity())
                .notes())
        .extracting(Note::key)
        .containsExactly(Integer.parseInt(name.substring(0, 3)));
  }
}
