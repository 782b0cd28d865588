package dev.tonewood.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A key's tables, against the product of their factors' spectra. */
class KeyTablesTest {
  private static final double RATE_HZ = 48_000;
  private static final double[] ECHO = {1, 0, 0, 0, -0.5};
  private static final Curve TILT_DB = new Curve(new double[] {200, 3200}, new double[] {0, -12});

  private static KeyTables tables(double stiffnessExponent) {
    Contact contact = new Contact(Exciter.PICK, 0.002, stiffnessExponent);
    return new KeyTables(contact, TILT_DB, new Residual(ECHO, new double[0], 3840, RATE_HZ));
  }

  private static double levelDb(double[] signal, double frequencyHz) {
    double[] bin = Signals.transformAt(signal, frequencyHz / RATE_HZ);
    return Decibels.ofGain(Math.hypot(bin[0], bin[1]));
  }

  @Test
  void tableIsTheResidualTimesTheEqualiserTimesThePulse() {
    double[] table = Measure.widen(tables(1).table(2));
    double cornerHz = 8 / 0.002 / (2 * Math.PI);
    for (double hz : new double[] {200, 800, 3200}) {
      double pickDb = -Decibels.ofGain(1 + Math.pow(hz / cornerHz, 2));
      assertThat(levelDb(table, hz))
          .isCloseTo(levelDb(ECHO, hz) + TILT_DB.atFrequency(hz) + pickDb, within(0.5));
    }
  }

  @Test
  void layersHaveOneLengthAndNoOffsetAndGrowBrighter() {
    KeyTables tables = tables(2.5);
    for (int layer = 1; layer < Layers.COUNT; layer++) {
      double[] softer = Measure.widen(tables.table(layer - 1));
      double[] harder = Measure.widen(tables.table(layer));
      assertThat(harder).hasSameSizeAs(softer);
      assertThat(Arrays.stream(harder).sum()).isCloseTo(0, within(1e-6));
      assertThat(levelDb(harder, 3000)).isGreaterThan(levelDb(softer, 3000) + 2);
    }
  }
}
