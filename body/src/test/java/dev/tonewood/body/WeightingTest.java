package dev.tonewood.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.audio.AudioFiles;
import dev.tonewood.testkit.GuitarTaps;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each octave of a model dies away as the recording's does, by filters other than the product's.
 */
class WeightingTest {
  private static final double[] EDGES_SECONDS = {0, 0.01, 0.03, 0.1, 0.3};

  @ParameterizedTest
  @CsvSource({"classical-guitar, 34", "guitar-tap, 53", "archtop, 70", "violin, 30", "cello, 190"})
  void aShortTableKeepsEveryOctaveOfARealBodyWithin3Db(String name, double mostMs)
      throws IOException {
    Path file = SharedData.path("bodies/" + name + ".wav");
    FactoredBody body = Bodies.open(file);
    double[] recorded = AudioFiles.read(file, 120).channels()[0];
    double[] wanted = Arrays.copyOfRange(recorded, body.onset(), recorded.length);
    assertThat(1000 * body.table().length / body.sampleRateHz()).isLessThan(mostMs);
    assertThat(worstDb(body, wanted)).isLessThan(3);
    assertThat(Measure.errorDb(rebuilt(body, wanted.length), wanted))
        .isLessThan(-30)
        .isCloseTo(body.errorDb(), within(0.02));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aSoftTapKeepsTheTrebleThatPlainEnergyDrops(long seed) {
    double[] tap = GuitarTaps.of(seed, 200, 3);
    BodyResponse response = BodyResponse.of(tap, GuitarTaps.RATE_HZ);
    FactorOptions options = FactorOptions.DEFAULT.withMaxModes(6);
    FactoredBody weighted = Factoring.of(response, options).body();
    assertThat(worstDb(weighted, tap)).isLessThan(3);
    assertThat(weighted.shortening()).isGreaterThan(2);
    assertThat(worstDb(Factoring.of(response, options, Weighting.NONE).body(), tap))
        .isGreaterThan(6);
  }

  private static double[] rebuilt(FactoredBody body, int frames) {
    return Section.cascade(body.sections(), Arrays.copyOf(body.table(), frames));
  }

  // A stretch counts from 10 dB over the noise, and from 0.3% of its octave's energy.
  private static double worstDb(FactoredBody body, double[] recorded) {
    double rateHz = body.sampleRateHz();
    double seconds = (recorded.length - 1) / rateHz;
    double worst = 0;
    for (double hz = 125; hz <= 8000; hz *= 2) {
      double[] wanted = Section.cascade(octave(hz, rateHz), recorded);
      double[] heard = Section.cascade(octave(hz, rateHz), rebuilt(body, recorded.length));
      double noiseDb = Measure.rmsDb(wanted, rateHz, 0.9 * seconds, seconds);
      double wholeDb = Measure.rmsDb(wanted, rateHz, 0, seconds);
      for (int i = 1; i < EDGES_SECONDS.length; i++) {
        double from = EDGES_SECONDS[i - 1];
        double to = Math.min(seconds, EDGES_SECONDS[i]);
        double db = Measure.rmsDb(wanted, rateHz, from, to);
        if (db > noiseDb + 10
            && Math.pow(10, (db - wholeDb) / 10) * (to - from) > 0.003 * seconds) {
          worst = Math.max(worst, Math.abs(Measure.rmsDb(heard, rateHz, from, to) - db));
        }
      }
    }
    return worst;
  }

  // Six equal resonators, which together are an octave wide at half power.
  private static List<Section> octave(double hz, double rateHz) {
    double angle = 2 * Math.PI * hz / rateHz;
    double alpha = Math.sin(angle) / (2 * Math.sqrt(2 * (Math.pow(2, 1.0 / 6) - 1)));
    double a0 = 1 + alpha;
    return Collections.nCopies(
        6, new Section(alpha / a0, 0, -alpha / a0, -2 * Math.cos(angle) / a0, (1 - alpha) / a0));
  }
}
