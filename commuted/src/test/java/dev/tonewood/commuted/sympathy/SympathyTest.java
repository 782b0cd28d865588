package dev.tonewood.commuted.sympathy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.bank.DelayLoopBank;
import dev.tonewood.dsp.modal.DelayLoop;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SympathyTest {
  private static final double RATE = 48_000;
  private static final int SUSTAIN = 64;

  private static Instrument withoutSympathy(Instrument instrument) {
    return instrument.with("sympathy_db", -120);
  }

  /** Two seconds of the left channel, dry, in blocks of the given size. */
  private static double[] play(
      Instrument instrument, double rate, int block, Consumer<Engine> notes) {
    Engine engine =
        Engine.builder().sampleRate(rate).instrument(instrument).room(0).offline(true).build();
    notes.accept(engine);
    float[] left = new float[(int) (2 * rate)];
    float[] right = new float[left.length];
    for (int at = 0; at < left.length; at += block) {
      engine.render(left, right, at, Math.min(block, left.length - at));
    }
    return Measure.widen(left);
  }

  private static double[] play(Instrument instrument, Consumer<Engine> notes) {
    return play(instrument, RATE, 4096, notes);
  }

  private static void shortNote(Engine engine, int key) {
    engine.noteOn(0, key, 100);
    engine.noteOff(0, key, (int) (0.4 * engine.sampleRateHz()));
  }

  /** The level left at a key's pitch well after the short note, against the note's own. */
  private static double afterglowDb(double[] sound, double rate, int key) {
    double hz = Measure.keyHz(key);
    return Measure.toneDb(sound, rate, hz, 1.3, 1.5) - Measure.toneDb(sound, rate, hz, 0.1, 0.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {22_050, 44_100, 96_000})
  void aSilentlyHeldKeyAnswersItsOctave(double rate) {
    double[] damped = play(Instruments.piano(), rate, 4096, engine -> shortNote(engine, 60));
    double[] held =
        play(
            Instruments.piano(),
            rate,
            4096,
            engine -> {
              engine.noteOn(0, 48, 1);
              shortNote(engine, 60);
            });

    assertThat(afterglowDb(held, rate, 60)).isBetween(-55.0, -20.0);
    assertThat(afterglowDb(damped, rate, 60)).isLessThan(-90);
  }

  @Test
  void aSilentKeyMakesNoSoundAloneAndStopsWhenItIsLetGo() {
    double[] released =
        play(
            Instruments.piano(),
            engine -> {
              engine.noteOn(0, 48, 1);
              shortNote(engine, 60);
              engine.noteOff(0, 48, (int) (0.7 * RATE));
            });

    assertThat(play(Instruments.piano(), engine -> engine.noteOn(0, 48, 1))).containsOnly(0);
    assertThat(afterglowDb(released, RATE, 60)).isLessThan(-90);
  }

  @Test
  void aKeyWithNoPartialInCommonHardlyAnswers() {
    double[] levelsDb = new double[2];
    for (int i = 0; i < 2; i++) {
      int heldKey = 48 + i;
      Consumer<Engine> notes = engine -> engine.noteOn(0, heldKey, 1);
      double[] sound = play(Instruments.piano(), notes.andThen(engine -> shortNote(engine, 60)));
      levelsDb[i] = Measure.rmsDb(sound, RATE, 1.3, 1.5);
    }
    assertThat(levelsDb[1]).isLessThan(levelsDb[0] - 15);
  }

  @Test
  void thePedalAddsAHaloThatItsReleaseTakesAway() {
    Consumer<Engine> chord =
        engine -> {
          engine.controlChange(0, SUSTAIN, 127);
          IntStream.of(55, 60, 64, 72).forEach(key -> engine.noteOn(0, key, 100));
          engine.controlChange(0, SUSTAIN, 0, (int) RATE);
        };
    double[] plain = play(withoutSympathy(Instruments.piano()), chord);
    double[] halo = play(Instruments.piano(), chord);
    Arrays.setAll(halo, n -> halo[n] - plain[n]);
    double haloDb = Measure.rmsDb(halo, RATE, 0.5, 1);

    assertThat(haloDb - Measure.rmsDb(plain, RATE, 0.5, 1)).isBetween(-45.0, -18.0);
    assertThat(Measure.rmsDb(halo, RATE, 1.7, 2)).isLessThan(haloDb - 50);
  }

  @Test
  void aGuitarsOpenStringsAnswerOnlyTheirOwnPartials() {
    // A3 is the open A string's second partial. No open string has a partial at B flat 3.
    double[] inTune = play(Instruments.nylonGuitar(), engine -> shortNote(engine, 57));
    double[] apart = play(Instruments.nylonGuitar(), engine -> shortNote(engine, 58));

    assertThat(afterglowDb(inTune, RATE, 57)).isBetween(-60.0, -25.0);
    assertThat(afterglowDb(apart, RATE, 58)).isLessThan(afterglowDb(inTune, RATE, 57) - 25);
  }

  @ParameterizedTest
  @CsvSource({
    "piano,36,0",
    "piano,48,0",
    "piano,67,0",
    "nylon-guitar,57,127",
    "steel-guitar,64,127",
    "harp,55,127"
  })
  void aPlayedNoteKeepsItsPitchAndDecay(String name, int key, int pedal) {
    Consumer<Engine> pedalled =
        engine -> {
          engine.controlChange(0, SUSTAIN, pedal);
          engine.noteOn(0, key, 90);
        };
    double[] with = play(Instruments.named(name), pedalled);
    double[] without = play(withoutSympathy(Instruments.named(name)), pedalled);
    double hz = Measure.peakHz(without, RATE, Measure.keyHz(key), 4, 0.2, 2);

    assertThat(Measure.cents(Measure.peakHz(with, RATE, hz, 1, 0.2, 2), hz))
        .isCloseTo(0, within(0.3));
    assertThat(Measure.t60Seconds(with, RATE, hz, 0.2, 2))
        .isCloseTo(Measure.t60Seconds(without, RATE, hz, 0.2, 2), withinPercentage(5));
  }

  /** Other strings share its partials, so its late decay changes, as a real piano's does. */
  @ParameterizedTest
  @ValueSource(ints = {36, 48, 60, 67, 79})
  void aPedalledPianoNoteKeepsItsPitchAndLevel(int key) {
    Consumer<Engine> note = engine -> engine.noteOn(0, key, 90);
    Instrument piano = Instruments.piano().with("noise_db", -120);
    double[] plain = play(piano, note);
    double[] pedalled = play(piano, note.andThen(engine -> engine.controlChange(0, SUSTAIN, 127)));
    double hz = Measure.peakHz(plain, RATE, Measure.keyHz(key), 4, 0.1, 1);

    assertThat(Measure.cents(Measure.peakHz(pedalled, RATE, hz, 1, 0.1, 1), hz))
        .isCloseTo(0, within(1.0));
    assertThat(Measure.rmsDb(pedalled, RATE, 0, 1))
        .isCloseTo(Measure.rmsDb(plain, RATE, 0, 1), within(1.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"piano", "steel-guitar"})
  void theSoundDoesNotDependOnTheBlockSize(String name) {
    Consumer<Engine> notes =
        engine -> {
          engine.noteOn(0, 45, 1, 7);
          shortNote(engine, 57);
          engine.controlChange(0, SUSTAIN, 90, 5001);
          engine.noteOn(0, 64, 80, 9999);
          engine.controlChange(0, SUSTAIN, 0, 40_001);
        };
    assertThat(play(Instruments.named(name), RATE, 37, notes))
        .isEqualTo(play(Instruments.named(name), notes));
  }

  @Test
  void theBusKeepsItsImagesFarDown() {
    DelayLoopBank echo =
        new DelayLoopBank(List.of(new DelayLoop(8, new Section(0.5, 0, 0, 0, 0), 1)));
    SympathyBus bus = new SympathyBus(6);
    double[] out = new double[25_600];
    float[] block = new float[Performer.BLOCK_FRAMES];
    for (int at = 0; at < out.length; at += block.length) {
      for (int n = 0; n < block.length; n++) {
        block[n] = (float) Math.sin(2 * Math.PI * 1000 * (at + n) / RATE);
        out[at + n] = -block[n];
      }
      bus.addAnswer(echo, block, 0, block.length);
      for (int n = 0; n < block.length; n++) {
        out[at + n] += block[n];
      }
    }
    double answerDb = Measure.toneDb(out, RATE, 1000, 0.1, 0.5);

    assertThat(answerDb).isBetween(-1.5, 0.0);
    assertThat(Measure.toneDb(out, RATE, 7000, 0.1, 0.5)).isLessThan(answerDb - 67);
  }
}
