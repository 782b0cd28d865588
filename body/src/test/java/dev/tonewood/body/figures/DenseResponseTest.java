package dev.tonewood.body.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The dense modes' impulse responses, measured against the figures that they were made from. */
class DenseResponseTest {
  private static final double RATE_HZ = 48_000;
  private static final double T60_SECONDS = 0.06;
  private static final double[] PROBES_HZ =
      DoubleStream.iterate(300, hz -> hz < 12_000, hz -> hz + 47).toArray();

  private static double[][] midAndSide(
      double irregularityDb, List<BodyFigures.Point> measured, long seed, double rateHz) {
    BodyFigures.Dense figures =
        new BodyFigures.Dense(
            Curve.constant(T60_SECONDS), 0.002, irregularityDb, 0.5, measured, seed);
    return new DenseResponse(figures, List.of()).midAndSide(rateHz, (int) (0.07 * rateHz));
  }

  private static double levelDb(double[] response, double frequencyHz, double rateHz) {
    double[] bin = Signals.transformAt(response, frequencyHz / rateHz);
    return Decibels.ofGain(Math.hypot(bin[0], bin[1]));
  }

  private static double[] levelsDb(double[] response) {
    return Arrays.stream(PROBES_HZ).map(hz -> levelDb(response, hz, RATE_HZ)).toArray();
  }

  @ParameterizedTest
  @CsvSource({"2.5, 1", "4, 2", "5.5, 3"})
  void peaksAndDipsHaveTheStatedSpreadAboutTheMeanLevel(double irregularityDb, long seed) {
    double[] db = levelsDb(midAndSide(irregularityDb, List.of(), seed, RATE_HZ)[0]);
    double mean = Arrays.stream(db).average().orElseThrow();
    double variance = Arrays.stream(db).map(x -> (x - mean) * (x - mean)).sum() / db.length;
    assertThat(mean).isCloseTo(0, within(1.0));
    assertThat(Math.sqrt(variance)).isCloseTo(irregularityDb, withinPercentage(20));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void sideHasItsShareAndNoFrequencyIsLostInMono(long seed) {
    double[][] body = midAndSide(4, List.of(), seed, RATE_HZ);
    double[] midDb = levelsDb(body[0]);
    double[] overDb = levelsDb(body[1]);
    Arrays.setAll(overDb, i -> overDb[i] - midDb[i]);
    Arrays.sort(overDb);
    assertThat(overDb[overDb.length / 2]).isCloseTo(Decibels.ofGain(0.5), within(1.0));
    assertThat(overDb[overDb.length * 98 / 100]).isLessThan(0);
  }

  @Test
  void responseBuildsUpWithNoClickAndDecaysAsStated() {
    double[] mid = midAndSide(5, List.of(), 1, RATE_HZ)[0];
    assertThat(Measure.rmsDb(mid, RATE_HZ, 0, 0.0003))
        .isLessThan(Measure.rmsDb(mid, RATE_HZ, 0.002, 0.006) - 10);
    double fallDb =
        Measure.rmsDb(mid, RATE_HZ, 0.01, 0.02) - Measure.rmsDb(mid, RATE_HZ, 0.03, 0.04);
    assertThat(60 * 0.02 / fallDb).isCloseTo(T60_SECONDS, withinPercentage(25));
  }

  @ParameterizedTest
  @ValueSource(doubles = {22_050, 48_000, 96_000})
  void leftChannelPassesThroughMeasuredPointsAtAnyRate(double rateHz) {
    List<BodyFigures.Point> points =
        List.of(
            new BodyFigures.Point(440, 7),
            new BodyFigures.Point(660, -8),
            new BodyFigures.Point(3000, 4));
    double[][] body = midAndSide(3, points, 4, rateHz);
    double[] left = new double[body[0].length];
    Arrays.setAll(left, n -> body[0][n] + body[1][n]);
    for (BodyFigures.Point point : points) {
      assertThat(levelDb(left, point.frequencyHz(), rateHz))
          .isCloseTo(point.levelDb(), within(1.5));
    }
  }

  @Test
  void aSeedGivesOneResponse() {
    double[] mid = midAndSide(4, List.of(), 7, RATE_HZ)[0];
    assertThat(midAndSide(4, List.of(), 7, RATE_HZ)[0]).isEqualTo(mid);
    assertThat(Measure.errorDb(midAndSide(4, List.of(), 8, RATE_HZ)[0], mid)).isGreaterThan(-3);
  }
}
