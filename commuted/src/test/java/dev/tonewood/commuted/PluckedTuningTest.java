package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import be.tarsos.dsp.pitch.McLeodPitchMethod;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.testkit.Measure;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pitch and decay of plucked instruments, measured from the engine's audio. */
class PluckedTuningTest {
  private static final double SECONDS = 0.8;

  static List<String> plucked() {
    return Instruments.names().stream()
        .filter(
            name -> Instruments.named(name).design().strings().model() == Strings.Model.WAVEGUIDE)
        .toList();
  }

  /** Plays one key on an engine, after silencing the last. */
  private static Take alone(Take take, int key) {
    take.control(0, 120, 0, 123, 0).play(0.06);
    return take.press(0, key, 80).play(SECONDS);
  }

  @ParameterizedTest
  @ValueSource(ints = {44_100, 48_000, 96_000})
  void everyKeyOfEveryInstrumentIsWithinOneCent(int rateHz) {
    for (String name : plucked()) {
      InstrumentDesign design = Instruments.named(name).design();
      Take take = new Take(Take.dry(name).sampleRate(rateHz));
      double worst = 0;
      for (int key = design.lowestKey(); key <= design.highestKey(); key++) {
        double hz = Take.statedHz(name, key);
        double measuredHz =
            Measure.peakHz(alone(take, key).left, rateHz, hz, hz / 300, 0.1, SECONDS);
        worst = Math.max(worst, Math.abs(Measure.cents(measuredHz, hz)));
      }
      assertThat(worst).as(name).isLessThan(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"nylon-guitar, 44100", "steel-guitar, 48000", "harp, 96000", "upright-bass, 48000"})
  void everyStringDecaysAsDesigned(String name, int rateHz) {
    Restrung bare = Restrung.bare(name, 0);
    Take take = new Take(bare.dry().sampleRate(rateHz));
    double worst = 0;
    for (int key = bare.design().lowestKey(); key <= bare.design().highestKey(); key++) {
      double designed = bare.t60Seconds(key);
      // The body's own modes must die away first.
      double from = Math.min(0.8, 0.25 * designed);
      take.control(0, 120, 0, 123, 0).play(0.06).press(0, key, 110).play(2.2 * from);
      double measured =
          Measure.t60Seconds(take.left, rateHz, Take.statedHz(name, key), from, 2.2 * from);
      worst = Math.max(worst, Math.abs(measured / designed - 1));
      assertThat(measured).as("key %d", key).isCloseTo(designed, withinPercentage(10));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 52, 59, 64, 76, 83})
  void secondTunerAgrees(int key) {
    // It hears the period of all the partials together, and stiffness sharpens all but the first.
    Section band = Section.allPole(Mode.of(Measure.keyHz(key), Measure.keyHz(key) / 2), Take.RATE);
    double[] sound = Take.on("nylon-guitar").press(0, key, 90).play(0.7).left;
    double[] first = Section.cascade(List.of(band, band), sound);
    float[] late = new float[4096];
    for (int n = 0; n < late.length; n++) {
      late[n] = (float) first[24_000 + n];
    }
    float heardHz = new McLeodPitchMethod((float) Take.RATE, late.length).getPitch(late).getPitch();
    assertThat(Measure.cents(heardHz, Measure.keyHz(key))).isCloseTo(0, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {22_050, 192_000})
  void keysFarOutsideTheCompassSoundAtSensibleLevels(int rateHz) {
    Take take = new Take(Take.dry("steel-guitar").sampleRate(rateHz));
    for (int key = 0; key < 128 && Measure.keyHz(key) < 0.45 * rateHz; key += key < 119 ? 7 : 1) {
      assertThat(alone(take, key).rmsDb(0, 0.4)).as("key %d", key).isBetween(-55.0, -18.0);
      assertThat(take.rmsDb(0.5, SECONDS)).as("key %d", key).isLessThan(take.rmsDb(0, 0.3));
    }
  }
}
