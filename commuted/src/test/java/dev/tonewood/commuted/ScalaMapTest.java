package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.testkit.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalaMapTest {
  private static final String MAJOR = "! a.scl\nJust\n7\n9/8\n5/4\n4/3\n701.955\n5/3\n15/8\n2\n";
  private static final String WHITE_KEYS =
      "! a.kbm|12|36|96|60|69|440.0 Hz|7|! Map|0|x|1|X|2|3|x|4|x|5";

  @TempDir Path folder;

  private Tuning read(String scale, String map) throws IOException {
    return Scala.read(
        Files.writeString(folder.resolve("a.scl"), scale),
        Files.writeString(folder.resolve("a.kbm"), map.replace('|', '\n')));
  }

  @ParameterizedTest
  @CsvSource({"69, 440", "60, 264", "64, 330", "72, 528", "53, 176", "35, 61.7354", "97, 2217.461"})
  void laysSevenDegreesOnTheWhiteKeysOfARange(int key, double hz) throws IOException {
    assertThat(read(MAJOR, WHITE_KEYS).frequencyHz(key)).isCloseTo(hz, within(1e-3));
  }

  @Test
  void aKeyThatIsUnmappedOrLeftOutIsSilent() throws IOException {
    Engine engine = Engine.builder().tuning(read(MAJOR, WHITE_KEYS)).offline(true).build();
    float[] left = new float[4800];
    engine.noteOn(0, 61, 100);
    engine.noteOn(0, 71, 100);
    engine.render(left, left.clone(), left.length);
    assertThat(left).containsOnly(0);
    engine.noteOn(0, 69, 100);
    engine.render(left, left.clone(), left.length);
    assertThat(Measure.toneDb(Measure.widen(left), 48_000, 440, 0, 0.1)).isGreaterThan(-60);
  }

  @ParameterizedTest
  @CsvSource({
    // A linear map, whose reference is not its first degree.
    "0|0|127|60|62|500|0, 67, 800",
    // The formal octave is a fifth, and then the scale's own.
    "2|0|127|60|60|200|4|0|2, 63, 375",
    "2|0|127|60|60|200|0|0|2, 63, 500",
    // Degrees under the first and past the last.
    "3|0|127|60|60|200|7|0|-1|9, 61, 187.5",
    "3|0|127|60|60|200|7|0|-1|9, 59, 250"
  })
  void followsTheReferenceAndTheFormalOctave(String map, int key, double hz) throws IOException {
    assertThat(read(MAJOR, map).frequencyHz(key)).isCloseTo(hz, within(1e-3));
  }

  @Test
  void aMapAloneMovesEqualTemperament() throws IOException {
    Path map = Files.writeString(folder.resolve("a.kbm"), "0\n0\n127\n60\n60\n256\n0\n");
    assertThat(Scala.readMap(map).frequencyHz(67)).isCloseTo(383.567, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "12|0|127|60|69; ends before the reference frequency",
        "0|0|127|60|69|440,5|0; line 6: '440,5'",
        "0|0|127|60|69|0|0; line 6: '0'",
        "0|90|20|60|69|440|0; line 3: '20'",
        "Just|7|9/8; line 1: 'Just'",
        "2|0|127|60|60|440|2|0|1.5; line 9: '1.5'",
        "2|0|127|60|61|440|2|0|x; reference key, 61"
      })
  void refusesAMapByItsLine(String map, String cause) {
    assertThatThrownBy(() -> read(MAJOR, map)).hasMessageContainingAll("a.kbm: ", cause);
  }

  @Test
  void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
    Random random = new Random(7);
    int read = 0;
    for (int trial = 0; trial < 1500; trial++) {
      try {
        Tuning tuning =
            trial % 2 == 0
                ? read(damage(MAJOR, random), WHITE_KEYS)
                : read(MAJOR, damage(WHITE_KEYS, random));
        assertThat(tuning.frequencyHz(random.nextInt(128))).isPositive().isFinite();
        read++;
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).containsPattern("a\\.(scl|kbm): ").hasLineCount(1);
      }
    }
    assertThat(read).isBetween(100, 1400);
  }

  private static String damage(String text, Random random) {
    String[] pieces = {
      "", "\n", "-", "0", "99999", "9".repeat(307) + ".", "/", ".", "x", "!", "e9", "\0", "\u0663"
    };
    StringBuilder damaged = new StringBuilder(text);
    for (int i = random.nextInt(3); i >= 0; i--) {
      int at = random.nextInt(damaged.length());
      damaged.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
    }
    return damaged.toString();
  }
}
