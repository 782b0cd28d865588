package dev.tonewood.commuted.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.signal.Decibels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tail's answer to a soft knock, against its stated level and decay. */
class DiffuseTailTest {
  private static double energyDb(float[] one, float[] other, int from, int to) {
    double energy = 0;
    for (int n = from; n < to; n++) {
      energy += one[n] * one[n] + other[n] * other[n];
    }
    return Decibels.ofPower(energy);
  }

  @ParameterizedTest
  @CsvSource({"22050, 0.5", "48000, 1.5", "192000, 0.8"})
  void ringsAtItsLevelForItsTime(int rateHz, double t60Seconds) {
    int frames = (int) (t60Seconds * rateHz);
    float[] knock = new float[frames];
    for (int n = 0; n < rateHz / 500; n++) {
      knock[n] = (float) Math.pow(Math.sin(Math.PI * n / (rateHz / 500)), 2);
    }
    float[] mid = new float[frames];
    float[] side = new float[frames];
    new DiffuseTail(0.1, t60Seconds, rateHz).process(knock, mid, side, 0, frames);
    double knockDb = energyDb(knock, new float[frames], 0, frames);
    assertThat(energyDb(mid, side, 0, frames) - knockDb).isCloseTo(-20, within(1.5));
    double fallDb =
        energyDb(mid, side, frames / 4, frames / 2) - energyDb(mid, side, 3 * frames / 4, frames);
    assertThat(fallDb).isCloseTo(30, within(2.5));
  }
}
