package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.testkit.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program can do beyond MIDI: derive instruments, play frequencies, and shape the tone. */
class EmbeddingTest {
  private static final String GUITAR = "nylon-guitar";

  private static Take note(Instrument instrument) {
    return new Take(Engine.builder().room(0).instrument(instrument)).press(0, 57, 90).play(0.6);
  }

  @Test
  void instrumentIsReadFromAString() throws Exception {
    String text = Instruments.source(GUITAR).replace("\"nylon-guitar\"", "\"mine\"");
    Instrument mine = Instruments.parse("\uFEFF" + text.replace("\n", "\r\n"));
    assertThat(mine.name()).isEqualTo("mine");
    assertThat(note(mine).left).isEqualTo(note(Instruments.nylonGuitar()).left);
    assertThatThrownBy(() -> Instruments.parse(text + "\nvarnish = 3"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("varnish");
  }

  @Test
  void instrumentIsDerivedInCodeAndTheOriginalStays() throws Exception {
    Instrument sharp = Instruments.nylonGuitar().with("strings.tuning_cents", 30);
    Instrument flat = sharp.with("tuning_cents", "[[45, 0], [69, -40]]");
    assertThat(note(sharp).centsFrom(220, 0.1, 0.6)).isCloseTo(30, within(2.0));
    assertThat(note(flat).centsFrom(220, 0.1, 0.6)).isCloseTo(-20, within(2.0));
    assertThat(note(Instruments.nylonGuitar()).centsFrom(220, 0.1, 0.6)).isCloseTo(0, within(2.0));
    assertThat(note(Instruments.parse(flat.source())).left).isEqualTo(note(flat).left);
  }

  @Test
  void derivingNamesTheNearestKeyAndRefusesABadValue() {
    Instrument guitar = Instruments.nylonGuitar();
    assertThatThrownBy(() -> guitar.with("strings.tuning_cent", 3))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("strings.tuning_cents");
    for (double bad : new double[] {7, Double.NaN}) {
      assertThatThrownBy(() -> guitar.with("touch.position", bad))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("position");
    }
  }

  @ParameterizedTest
  @CsvSource({"nylon-guitar, 100", "nylon-guitar, 453.7", "harp, 1234.5", "electric-bass, 61"})
  void noteIsPlayedAndReleasedByFrequency(String name, double hz) {
    Take take = new Take(Take.dry(name).transpose(3).tuning(Tuning.equal(415)));
    take.engine.noteOnHz(0, hz, 90);
    take.play(0.6);
    int key = (int) Math.round(69 + Measure.cents(hz, 440) / 100);
    Take plain = Take.on(name).press(0, key, 90).play(0.6);
    assertThat(take.centsFrom(hz, 0.1, 0.6))
        .isCloseTo(plain.centsFrom(Measure.keyHz(key), 0.1, 0.6), within(2.0));
    assertThat(bothChannelsDb(take)).isCloseTo(bothChannelsDb(plain), within(4.0));
  }

  // A stereo body throws a pitch between two keys to another side than either.
  private static double bothChannelsDb(Take take) {
    double rightDb = Measure.rmsDb(take.right, Take.RATE, 0, 0.6);
    return 10 * Math.log10(Math.pow(10, take.rmsDb(0, 0.6) / 10) + Math.pow(10, rightDb / 10));
  }

  @Test
  void twoFrequenciesOfOneKeyAreReleasedApart() {
    Take take = Take.on("piano");
    take.engine.noteOnHz(0, 432, 90);
    take.engine.noteOnHz(0, 448, 90);
    take.engine.noteOffHz(0, 448, 24_000);
    take.play(1.5);
    assertThat(take.toneDb(448, 0, 0.5)).isCloseTo(take.toneDb(432, 0, 0.5), within(10.0));
    assertThat(take.toneDb(448, 1, 1.5)).isLessThan(take.toneDb(432, 1, 1.5) - 30);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noteOnAChosenStringStopsTheNoteThatWasOnIt(boolean byMethod) {
    double[] firstNoteDb = new double[2];
    for (int string = 4; string <= 5; string++) {
      Take take = Take.on(GUITAR).press(0, 46, 90);
      if (byMethod) {
        take.engine.noteOnString(0, string, 55, 90, 9600);
      } else {
        take.control(0.2, 85, string).press(0.2, 55, 90);
      }
      assertThat(take.play(0.8).centsFrom(Measure.keyHz(55), 0.3, 0.8)).isCloseTo(0, within(2.0));
      firstNoteDb[string - 4] = take.toneDb(Measure.keyHz(46), 0.5, 0.8);
    }
    assertThat(firstNoteDb[1]).isLessThan(firstNoteDb[0] - 25);
  }

  @ParameterizedTest
  @CsvSource({"piano, 1, 127", "piano, -1, 0", "nylon-guitar, 1, 127", "banjo, -1, 0"})
  void brightnessTiltsARingingNote(String name, double amount, int value) {
    Take plain = Take.on(name).press(0, 57, 100).play(0.1).play(0.3);
    Take byController = Take.on(name).press(0, 57, 100).play(0.1).control(0, 74, value).play(0.3);
    Take byMethod = Take.on(name).press(0, 57, 100).play(0.1);
    byMethod.engine.setBrightness(0, amount);
    assertThat(byMethod.play(0.3).left).isEqualTo(byController.left);
    // The first and the eighth partial are three octaves apart.
    assertThat(amount * (slopeDb(byMethod, 8) - slopeDb(plain, 8))).isCloseTo(9, within(2.0));
  }

  @ParameterizedTest
  @CsvSource({"piano, 0.25, 0", "piano, 4, 127", "nylon-guitar, 0.25, 0", "harp, 4, 127"})
  void decayChangesARingingNote(String name, double factor, int value) {
    Take plain = Take.on(name).press(0, 57, 100).play(0.2).play(1);
    Take byController = Take.on(name).press(0, 57, 100).play(0.2).control(0, 75, value).play(1);
    Take byMethod = Take.on(name).press(0, 57, 100).play(0.2);
    byMethod.engine.setDecay(0, factor);
    assertThat(byMethod.play(1).left).isEqualTo(byController.left);
    double gainDb = byMethod.rmsDb(0.7, 1) - plain.rmsDb(0.7, 1);
    assertThat(factor > 1 ? gainDb : -gainDb).isGreaterThan(factor > 1 ? 2 : 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nylon-guitar", "steel-guitar", "harpsichord"})
  void strokeByTheBridgeIsBrighter(String name) {
    Take plain = Take.on(name).press(0, 57, 100).play(0.4);
    Take byController = Take.on(name).control(0, 79, 0).press(0, 57, 100).play(0.4);
    Take byMethod = Take.on(name);
    byMethod.engine.setStrokePosition(0, 0.25);
    assertThat(byMethod.press(0, 57, 100).play(0.4).left).isEqualTo(byController.left);
    assertThat(slopeDb(byMethod, 6)).isGreaterThan(slopeDb(plain, 6) + 3);
  }

  /** A partial of A3 against its first. */
  private static double slopeDb(Take take, int partial) {
    double hz = Measure.peakHz(take.left, Take.RATE, 221 * partial, 40, 0.1, 0.3);
    return take.toneDb(hz, 0.1, 0.3) - take.toneDb(220, 0.1, 0.3);
  }
}
