package dev.tonewood.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.cli.Outcome;
import dev.tonewood.cli.console.UsageException;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.Wav;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoteCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"E2, 40", "c4, 60", "F#3, 54", "Bb4, 70", "bb4, 70", "B#3, 60", "C-1, 0", "127, 127"})
  void knowsKeysByName(String name, int key) {
    assertThat(KeyNames.parse(name)).isEqualTo(key);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " 4", "C", "H4", "G#9", "128", "Cb-1", "C4.5"})
  void refusesWhatIsNoKey(String name) {
    assertThatThrownBy(() -> KeyNames.parse(name)).isInstanceOf(UsageException.class);
  }

  @Test
  void playsKeysInTurnOrTogether() throws Exception {
    Wav inTurn = play("--velocity", 100);
    double secondDb = Measure.toneDb(inTurn.left(), 48_000, Measure.keyHz(63), 1.1, 1.5);
    assertThat(Measure.toneDb(inTurn.left(), 48_000, Measure.keyHz(63), 0.1, 0.5))
        .isLessThan(secondDb - 30);
    assertThat(inTurn.seconds()).isEqualTo(2);

    Wav chord = play("--velocity", 100, "--chord");
    assertThat(Measure.toneDb(chord.left(), 48_000, Measure.keyHz(63), 0.1, 0.5))
        .isCloseTo(secondDb, within(3.0));
    assertThat(play("--velocity", 30, "--chord").peakDb()).isLessThan(chord.peakDb() - 6);
  }

  @Test
  void playsTheVelocityThatItsCurveGives() throws Exception {
    double[] mapped = play("--velocity", 50, "--velocity-curve", "10:10,50:100").left();
    assertThat(mapped).isEqualTo(play("--velocity", 100).left());

    Outcome refused = Outcome.of("note", "A3", "--velocity-curve", "ligth", "-o", folder);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("--velocity-curve", "light", "ligth").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/new/"})
  void refusesAFolderAsItsOutputAndWritesNothing(String ending) {
    Outcome refused = Outcome.of("note", "A3", "-o", folder + ending);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains(folder + ending, "one file").hasLineCount(1);
    assertThat(refused.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  private Wav play(Object... options) throws Exception {
    Path file = folder.resolve("note.wav");
    Stream<Object> usual = Stream.of("note", "A3", "Eb4", "--seconds", 1, "--tail", 0, "-o", file);
    assertThat(Outcome.of(Stream.concat(usual, Stream.of(options)).toArray()).code()).isZero();
    return Wav.read(file);
  }
}
