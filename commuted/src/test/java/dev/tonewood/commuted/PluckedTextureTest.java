package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.testkit.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The unevenness of the guitars' notes, against the range that recorded guitars span. */
class PluckedTextureTest {
  private static final int PARTIALS = 8;
  private static final int SPECTRUM_FRAMES = 32_768;

  /** None of them has a recording in either guitar's fit. */
  private static final int[] KEYS = {48, 51, 53, 54, 56, 57, 60, 62, 63, 65, 66, 67, 70, 72};

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private static double partialHz(Take take, int key, int partial) {
    double hz = Measure.keyHz(key);
    return Measure.peakHz(take.left, Take.RATE, partial * hz, hz / 5, 0, 0.3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nylon-guitar", "steel-guitar"})
  void neighbouringPartialsDifferInLevelAndDecay(String name) {
    List<Double> bendsDb = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    for (int key : KEYS) {
      Take take = Take.on(name).press(0, key, 75).play(0.8);
      double[] startDb = new double[PARTIALS];
      double[] fallDb = new double[PARTIALS];
      for (int k = 0; k < PARTIALS; k++) {
        double hz = partialHz(take, key, k + 1);
        startDb[k] = take.toneDb(hz, 0, 0.25);
        fallDb[k] = Math.max(0.1, startDb[k] - take.toneDb(hz, 0.55, 0.8));
      }
      for (int k = 2; k < PARTIALS; k++) {
        bendsDb.add(Math.abs(startDb[k - 1] - (startDb[k - 2] + startDb[k]) / 2));
        ratios.add(Math.max(fallDb[k] / fallDb[k - 1], fallDb[k - 1] / fallDb[k]));
      }
    }
    assertThat(median(bendsDb)).isBetween(3.5, 8.0);
    assertThat(median(ratios)).isBetween(1.25, 1.7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nylon-guitar", "steel-guitar"})
  void openStringsRingBetweenThePartials(String name) {
    List<Double> halosDb = new ArrayList<>();
    for (int key : KEYS) {
      double[] power = Take.on(name).press(0, key, 75).play(1.1).spectrum(0.4, SPECTRUM_FRAMES);
      double between = 0;
      double all = 0;
      for (int bin = 0; bin < power.length; bin++) {
        double hz = bin * Take.RATE / SPECTRUM_FRAMES;
        double partial = hz / Measure.keyHz(key);
        if (hz > 150 && partial < PARTIALS) {
          between += Math.abs(partial - Math.rint(partial)) > 0.2 ? power[bin] : 0;
          all += power[bin];
        }
      }
      halosDb.add(Decibels.ofPower(between / all));
    }
    assertThat(median(halosDb)).isBetween(-58.0, -30.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nylon-guitar", "steel-guitar", "electric-guitar"})
  void releasedChordFallsAsFastAsAPlayersDoes(String name) {
    Take take = Take.on(name);
    for (int key : new int[] {47, 54, 57, 63}) {
      take.press(0, key, 90).release(0.4, key);
    }
    take.play(0.6);
    double dbASecond = (take.rmsDb(0.36, 0.4) - take.rmsDb(0.46, 0.5)) / 0.1;
    assertThat(dbASecond).isGreaterThan(176);
  }

  @Property(tries = 12, seed = "61")
  void anyMixtureOfTechniquesStaysBoundedAndEnds(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> names = PluckedTechniqueTest.fretted();
    int[] controllers = {5, 64, 65, 68, 74, 75, 79, 80, 81, 82, 83, 84, 85, 126, 127};
    Take take = Take.on(names.get(random.nextInt(names.size())));
    take.send(0, 0xC0, 27 + random.nextInt(5), 0);
    for (double at = 0; at < 1.5; at += random.nextDouble(0.04)) {
      int key = 20 + random.nextInt(90);
      int value = random.nextInt(1 << random.nextInt(1, 8));
      take.control(at, controllers[random.nextInt(controllers.length)], value);
      take.press(at, key, 1 + random.nextInt(127)).release(at + random.nextDouble(0.3), key);
      take.bend(at, random.nextInt(16_384));
    }
    take.control(1.9, 121, 0, 123, 0, 75, 0).play(4);
    assertThat(take.rmsDb(0, 1.9)).isBetween(-70.0, -6.0);
    assertThat(take.rmsDb(3.8, 4)).isLessThan(take.rmsDb(0, 1.9) - 40);
  }
}
