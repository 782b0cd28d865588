package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Spectrum;
import dev.tonewood.string.StringDesign;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Evenness, loudness and cleanness of every built-in instrument. */
class RegulationTest {
  static List<String> instruments() {
    return Instruments.names();
  }

  /** The A curve in the standard's own form (IEC 61672-1, annex E), over the first 0.34 s. */
  static double weightedDb(Take take, int key, int velocity) {
    take.press(0, key, velocity).control(0.35, 120, 0).play(0.4);
    double[] stereo = new double[16_384];
    double sum = 0;
    for (double[] channel : List.of(take.left, take.right)) {
      System.arraycopy(channel, 0, stereo, 0, stereo.length);
      Spectrum bins = Spectrum.of(stereo, stereo.length);
      for (int k = 1; k < stereo.length / 2; k++) {
        double f2 = Math.pow(k * Take.RATE / stereo.length, 2);
        double poles = (f2 + 424.36) * Math.sqrt((f2 + 11_599) * (f2 + 544_496)) * (f2 + 1.487e8);
        sum += bins.power(k) * Math.pow(1.259 * 1.487e8 * f2 * f2 / poles, 2);
      }
    }
    return Decibels.ofPower(sum / stereo.length / stereo.length);
  }

  @ParameterizedTest
  @MethodSource("instruments")
  void noKeyStandsOutFromItsNeighbours(String name) {
    Take take = Take.on(name);
    double[] db =
        IntStream.rangeClosed(21, 108).mapToDouble(k -> weightedDb(take, k, 80)).toArray();
    for (int i = 1; i < db.length - 1; i++) {
      assertThat(db[i]).as("key %d", 21 + i).isCloseTo((db[i - 1] + db[i + 1]) / 2, within(4.0));
    }
  }

  @ParameterizedTest
  @MethodSource("instruments")
  void loudnessRisesWithEveryStepOfEight(String name) {
    InstrumentDesign design = Instruments.named(name).design();
    Take take = Take.on(name);
    double leastRiseDb = name.equals("harpsichord") ? -1.5 : 0;
    for (int key = design.lowestKey(); key <= design.highestKey(); key += 17) {
      double lastDb = -200;
      for (int velocity = 7; velocity <= 127; velocity += 8) {
        double db = weightedDb(take, key, velocity);
        assertThat(db).as("key %d at %d", key, velocity).isGreaterThan(lastDb + leastRiseDb);
        lastDb = db;
      }
    }
  }

  @ParameterizedTest
  @MethodSource("instruments")
  void noNoteLosesMoreThanFourDecibelsInMono(String name) {
    InstrumentDesign design = Instruments.named(name).design();
    Take take = Take.on(name);
    for (int key = design.lowestKey(); key <= design.highestKey(); key++) {
      take.press(0, key, 80).control(0.55, 120, 0).play(0.6);
      double stereo = 0;
      double mono = 0;
      for (int n = 0; n < take.left.length; n++) {
        stereo += (take.left[n] * take.left[n] + take.right[n] * take.right[n]) / 2;
        mono += Math.pow((take.left[n] + take.right[n]) / 2, 2);
      }
      assertThat(Decibels.ofPower(stereo / mono)).as("key %d", key).isLessThan(4);
    }
  }

  @Test
  void instrumentsMatchInLoudness() {
    double[] db = new double[instruments().size()];
    for (int i = 0; i < db.length; i++) {
      InstrumentDesign design = Instruments.named(instruments().get(i)).design();
      Take take = Take.on(design.name());
      int middle = (design.lowestKey() + design.highestKey()) / 2;
      db[i] = IntStream.range(-6, 6).mapToDouble(k -> weightedDb(take, middle + k, 80)).sum() / 12;
    }
    Arrays.sort(db);
    assertThat(db[db.length - 1] - db[0]).isLessThan(5);
  }

  @ParameterizedTest
  @MethodSource("instruments")
  void thereIsNoOffset(String name) {
    Take take = Take.on(name).press(0, Instruments.named(name).design().lowestKey(), 120).play(3);
    assertThat(take.toneDb(0, 0.5, 3)).isLessThan(take.rmsDb(0, 1) - 60);
  }

  @ParameterizedTest
  @CsvSource({"22050, 8192", "22050, 16383", "44100, 16383"})
  void bentPianoPartialsDoNotFoldBack(int rateHz, int bend) {
    // The tail rings at every frequency after the knock, and would be taken for an alias.
    Instrument piano = Instruments.piano().with("tail_db", -120);
    Take take = new Take(Engine.builder().room(0).instrument(piano).sampleRate(rateHz));
    take.control(0, 101, 0, 100, 0, 6, 12);
    // A note that started bent would be played on another key.
    take.press(0, 96, 127).bend(0.01, bend).play(0.8);
    double ratio = Math.pow(2, (bend - 8192) / 8192.0);
    StringDesign string =
        new Voicing(Instruments.piano().design(), Tuning.equal(440), rateHz).string(96);
    double firstDb = take.toneDb(ratio * string.frequencyHz(), 0.3, 0.8);
    for (int partial = 2; ratio * string.partialHz(partial) < rateHz; partial++) {
      double hz = ratio * string.partialHz(partial);
      if (hz > rateHz / 2.0) {
        assertThat(take.toneDb(rateHz - hz, 0.3, 0.8)).isLessThan(firstDb - 80);
      }
    }
  }
}
