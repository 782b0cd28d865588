package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.testkit.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScalaTest {
  private static final double MIDDLE_C_HZ = 261.6255653;

  @TempDir Path folder;

  @Test
  void laysRatiosAndCentsFromMiddleCAndRepeatsAtTheLastNote() throws IOException {
    Tuning tuning = Scala.read(write("! x.scl\nThree\n 3\n!\n 5 / 4 a third\n700. ! fifth\n3\n"));
    assertThat(tuning.frequencyHz(60)).isCloseTo(MIDDLE_C_HZ, within(1e-6));
    assertThat(tuning.frequencyHz(61)).isCloseTo(MIDDLE_C_HZ * 1.25, within(1e-6));
    assertThat(tuning.frequencyHz(62)).isCloseTo(Measure.keyHz(67), within(1e-6));
    assertThat(tuning.frequencyHz(63)).isCloseTo(MIDDLE_C_HZ * 3, within(1e-6));
    assertThat(tuning.frequencyHz(58)).isCloseTo(MIDDLE_C_HZ * 1.25 / 3, within(1e-6));
  }

  @Test
  void followsConcertPitchAndAllowsAnEmptyDescription() throws IOException {
    Tuning tuning = Scala.read(write("!\n\n1\n100.0"), 415);
    assertThat(tuning.frequencyHz(69)).isCloseTo(415, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAFileSavedOnWindows(String charset) throws IOException {
    byte[] bytes = "\uFEFF! x\r\nPr\u00e4torius\r\n2\r\n3/2\r\n2/1\r\n".getBytes(charset);
    Tuning tuning = Scala.read(Files.write(folder.resolve("x.scl"), bytes));
    assertThat(tuning.frequencyHz(61)).isCloseTo(MIDDLE_C_HZ * 1.5, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "701,955",
        "-3/2",
        "3/0",
        "0",
        "3/",
        "3 / x",
        "fifth",
        "1.2.3",
        "7\\12",
        "2^(7/12)",
        "3:2",
        "700c",
        "7.0e2"
      })
  void refusesANoteByItsLine(String note) {
    assertThatThrownBy(() -> Scala.read(write("Bad\n2\n" + note + "\n2/1\n")))
        .hasMessageContaining("x.scl: line 3: '" + note + "'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3/2;fifth",
        "3/2G4",
        "3/2, pure",
        "3/2(G)",
        "701.955;x",
        "701.955cents",
        "3/2//G"
      })
  void ignoresTextStraightAfterAPitch(String note) throws IOException {
    Tuning tuning = Scala.read(write("x\n2;notes\n" + note + "\n2;octave\n"));
    assertThat(tuning.frequencyHz(63)).isCloseTo(MIDDLE_C_HZ * 3, within(1e-5));
  }

  @Test
  void refusesAScaleThatIsCutShort() {
    assertThatThrownBy(() -> Scala.read(write("Short\n3\n3/2\n")))
        .hasMessageEndingWith("ends before note 2 of 3");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("x.scl"), text);
  }
}
