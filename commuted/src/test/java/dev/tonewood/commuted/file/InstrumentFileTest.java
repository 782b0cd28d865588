package dev.tonewood.commuted.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.BadInputException;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstrumentFileTest {
  private static final String GUITAR = Instruments.source("nylon-guitar");

  /** The guitar's file with one line, found by how it starts, replaced. */
  private static String edited(String start, String line) {
    return GUITAR.replaceFirst("(?m)^ *\\Q" + start + "\\E.*$", line);
  }

  private static long lineOf(String start) {
    return 1 + GUITAR.lines().takeWhile(line -> !line.strip().startsWith(start)).count();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stereo_width    | stereo_widht = 0.2       | the nearest valid key is "stereo_width"
          sympathy_db     | sympathy = -30           | the nearest valid key is "sympathy_db"
          [touch]         | [tuch]                   | the nearest valid key is "touch"
          stereo_width    | stereo_width = 3         | not 3; the nearest valid value is 1
          stereo_width    | stereo_width = -inf      | the nearest valid value is 0
          stereo_width    | stereo_width = nan       | must be a number from 0 to 1
          stereo_width    | stereo_width = "0.5"     | without quotes
          stereo_width    | stereo_width = 0,5       | not valid TOML
          lowest_key      | lowest_key = 40.4        | the nearest valid value is 40
          highest_key     | highest_key = 12         | the nearest valid value is 40
          exciter         | exciter = "fingre"       | of hammer, finger, pick is "finger"
          unisons         | unisons = [[60, 1], [50, 2]] | key 50 is out of order
          unisons         | unisons = [60, 1]        | must be [key, value]
          unisons         | unisons = []             | 1 to 128 entries
          unisons         | exciter = "pick"         | it belongs in [touch]
          [ 40,           | [40, 1, 2],              | one for each hz
          [ 49,           | [49, 1, 1, 1, 1, 1, 1, 1, 1, 0], | the nearest valid value is 0.01
          { open_key = 45 | { open_key = 45, fret = 1 }, | the nearest valid key is "frets"
          format          | format = 2               | newer than this Tonewood reads
          """)
  void mistakeIsReportedWithItsLineAndTheNearestChoice(String start, String line, String advice) {
    assertThatThrownBy(() -> InstrumentFile.parse(edited(start, line), "mine.toml"))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching("mine.toml: line " + lineOf(start) + "[:,] .*")
        .hasMessageContaining(advice);
  }

  @Test
  void missingKeyIsNamedAtItsTable() {
    assertThatThrownBy(() -> InstrumentFile.parse(edited("exciter", ""), "mine.toml"))
        .hasMessageContaining("line " + lineOf("[touch]") + ": the key \"exciter\" is missing");
  }

  @Test
  void keyWithDefaultMayBeLeftOut() throws IOException {
    assertThat(InstrumentFile.parse(edited("programs", ""), "mine.toml").programs()).isEmpty();
  }

  @Test
  void oneKeyIsChangedAndCheckedAsInFile() throws IOException {
    InstrumentDesign guitar = InstrumentFile.parse(GUITAR, "mine.toml");
    InstrumentDesign wider = InstrumentFile.with(guitar, "detune_cents", "[[40, 1], [80, 3]]");
    assertThat(wider.strings().detuneCents().at(60)).isEqualTo(2);
    assertThat(InstrumentFile.with(guitar, "touch.position", 0.3).touch().position().at(60))
        .isEqualTo(0.3);
    assertThatThrownBy(() -> InstrumentFile.with(guitar, "touch.position", 0.7))
        .hasMessageContaining("the nearest valid value is 0.5");
    assertThatThrownBy(() -> InstrumentFile.with(guitar, "touch.positon", 0.3))
        .hasMessageContaining("touch.position");
  }

  @Test
  void oversizedFileIsRefusedBeforeItIsParsed() {
    String row = "[" + "1,".repeat(1000) + "],";
    assertThatThrownBy(() -> InstrumentFile.parse("\na = [" + "1,".repeat(400_000), "mine.toml"))
        .hasMessage("mine.toml: line 2: a list has more than 1024 entries");
    assertThatThrownBy(() -> InstrumentFile.parse("a = [" + row.repeat(400), "mine.toml"))
        .hasMessage("mine.toml: line 1: the file has more than 50000 values");
    assertThatThrownBy(() -> InstrumentFile.parse("a = " + "[".repeat(400_000), "mine.toml"))
        .hasMessage("mine.toml: line 1: its brackets are nested too deeply");
  }

  @Test
  void commentsAndStringsCountTowardsNoLimit() throws IOException {
    String marks = "[,".repeat(2000);
    String text = "# it's " + marks + "\n" + edited("name", "name = '" + "[".repeat(20) + " b'");
    assertThat(InstrumentFile.parse(text, "mine.toml").name()).endsWith("[[ b");
  }

  @Test
  void otherTomlIsNoInstrument() {
    assertThatThrownBy(() -> InstrumentFile.parse("[package]\nname = 'x'", "Cargo.toml"))
        .hasMessageStartingWith("Cargo.toml: is not an instrument file");
  }

  @Test
  void nameSurvivesQuotesAndBackslashes() throws IOException {
    InstrumentDesign design =
        InstrumentFile.parse(edited("name", "name = 'a \"b\" \\\\c'"), "mine.toml");
    assertThat(InstrumentFile.parse(InstrumentFile.write(design), "again").name())
        .isEqualTo("a \"b\" \\c");
  }

  @Property(tries = 150, seed = "6")
  void damagedFileIsReadOrRefusedInOneLine(@ForAll long seed) {
    Random random = new Random(seed);
    String marks = "[]{}=,.\"'#\n-0e9 ";
    StringBuilder text = new StringBuilder(GUITAR);
    for (int edits = 0; edits < 3; edits++) {
      text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
    }
    try {
      assertThat(InstrumentFile.parse(text.toString(), "mine.toml").highestKey()).isBetween(0, 127);
    } catch (BadInputException e) {
      assertThat(e.getMessage()).startsWith("mine.toml: ").hasLineCount(1);
    }
  }
}
