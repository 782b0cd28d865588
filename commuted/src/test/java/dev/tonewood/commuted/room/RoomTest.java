package dev.tonewood.commuted.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Blocks;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Spectrum;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoomTest {
  private static final double RATE = 48_000;

  private static double[][] answer(float[] send, double rate, int block) {
    Room room = new Room(rate);
    float[] left = new float[send.length];
    float[] right = new float[send.length];
    for (int at = 0; at < send.length; at += block) {
      room.process(send, left, right, at, Math.min(send.length, at + block));
    }
    return new double[][] {Measure.widen(left), Measure.widen(right)};
  }

  private static double[][] response(double rate) {
    float[] click = new float[(int) (1.5 * rate)];
    click[0] = 1;
    return answer(click, rate, 256);
  }

  /** A band about half an octave wide, at unit gain in its middle. */
  private static double[] band(double[] signal, double hz, double rate) {
    Mode mode = Mode.of(hz, hz / 2);
    Section poles = Section.allPole(mode, rate);
    double gain = (1 - poles.a2()) / 2;
    Section bandPass = new Section(gain, 0, -gain, poles.a1(), poles.a2());
    return Section.cascade(List.of(bandPass, bandPass, bandPass), signal);
  }

  private static double t60Seconds(double[] signal, double rate) {
    return 60
        * 0.4
        / (Measure.rmsDb(signal, rate, 0.1, 0.4) - Measure.rmsDb(signal, rate, 0.5, 0.8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {22_050, 44_100, 48_000, 96_000, 192_000})
  void decaysAndLevelHoldAtAnyRate(double rate) {
    double[] click = new double[(int) (1.5 * rate)];
    click[0] = 1;
    double sentDb = Measure.rmsDb(band(click, 700, rate), rate, 0, 1.5);
    for (double[] ear : response(rate)) {
      assertThat(t60Seconds(band(ear, 500, rate), rate)).isCloseTo(1.1, withinPercentage(10));
      assertThat(t60Seconds(band(ear, 5000, rate), rate)).isCloseTo(0.7, withinPercentage(15));
      assertThat(Measure.rmsDb(band(ear, 700, rate), rate, 0, 1.5)).isCloseTo(sentDb, within(1.5));
    }
  }

  @Test
  void theTailIsAsDenseAsNoise() {
    // Abel and Huang's echo density: 31.7% of Gaussian noise lies beyond one standard deviation.
    double[] left = response(RATE)[0];
    for (double start = 0.12; start < 0.6; start += 0.04) {
      double deviation = Decibels.toGain(Measure.rmsDb(left, RATE, start, start + 0.02));
      long beyond =
          Arrays.stream(left, (int) (start * RATE), (int) (start * RATE) + 960)
              .filter(sample -> Math.abs(sample) > deviation)
              .count();
      assertThat(beyond / 960.0 / 0.3173).as("at %.2f s", start).isGreaterThan(0.8);
    }
  }

  @Test
  void theTailIsWideAndSurvivesSummingToMono() {
    double[][] ears = response(RATE);
    double[] sum = new double[ears[0].length];
    Arrays.setAll(sum, n -> ears[0][n] + ears[1][n]);
    double leftDb = Measure.rmsDb(ears[0], RATE, 0.08, 1);

    assertThat(Measure.rmsDb(ears[1], RATE, 0.08, 1)).isCloseTo(leftDb, within(1.0));
    assertThat(Measure.rmsDb(sum, RATE, 0.08, 1)).isCloseTo(leftDb + 3, within(0.7));
  }

  @Test
  void noFrequencyRingsOutOfTheTail() {
    // Among 1,500 independent bins of noise, the tallest is some 9 dB over the mean.
    Spectrum tail = Spectrum.of(Arrays.copyOfRange(response(RATE)[0], 14_400, 72_000), 65_536);
    DoubleSummaryStatistics bins =
        IntStream.range(130, 2700).mapToDouble(tail::power).summaryStatistics();
    assertThat(Decibels.ofPower(bins.getMax() / bins.getAverage())).isLessThan(13);
  }

  @Property(tries = 10, seed = "1")
  void theSoundDoesNotDependOnTheBlockSize(@ForAll @IntRange(min = 1, max = 3000) int block) {
    float[] send = new float[12_000];
    send[301] = 1;
    send[2222] = -0.5f;
    assertThat(answer(send, RATE, block)).isEqualTo(answer(send, RATE, 256));
  }

  @Test
  void comesToRestOnlyOnceItIsInaudible() {
    Room room = new Room(RATE);
    float[] send = new float[256];
    float[] out = new float[256];
    send[255] = 1;
    int blocks = 0;
    do {
      Arrays.fill(out, 0);
      room.process(send, out, out, 0, 256);
      room.retire(1e-6f);
      send[255] = 0;
    } while (room.isRinging() && ++blocks < 1000);

    assertThat(blocks * 256 / RATE).isBetween(0.8, 2.0);
    assertThat(Blocks.isUnder(1e-5f, out, 0, 256)).isTrue();
  }
}
