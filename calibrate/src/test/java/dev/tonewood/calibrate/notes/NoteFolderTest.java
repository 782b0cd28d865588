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
import java.util.Random;
import java.util.stream.DoubleStream;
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
    WavWriter.write(folder.resolve(name), RATE_HZ, SampleFormat.F32, channels);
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
  void secondNoteIsCutOff() throws IOException {
    write(
        "two.wav",
        DoubleStream.concat(Arrays.stream(tone(50, 0.1)), Arrays.stream(tone(57, 0))).toArray());
    NoteFolder read = NoteFolder.read(folder, STIFFNESS);
    assertThat(read.notes().get(0).key()).isEqualTo(50);
    assertThat(read.notes().get(0).seconds()).isBetween(0.7, 1.0);
    assertThat(read.warnings()).singleElement().asString().contains("more than one note");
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
