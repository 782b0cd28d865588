package dev.tonewood.dsp.modal;

import static dev.tonewood.dsp.modal.Systems.RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tonewood.dsp.Mode;
import dev.tonewood.testkit.Measure;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CoupledModesTest {
  private static void place(double[][] a, int row, int column, double bandwidthHz, double hz) {
    a[row][column] = -Math.PI * bandwidthHz;
    a[row + 1][column + 1] = -Math.PI * bandwidthHz;
    a[row + 1][column] = 2 * Math.PI * hz;
    a[row][column + 1] = -2 * Math.PI * hz;
  }

  @Property(tries = 30, seed = "1")
  void theClosedFormAgreesWithTheGeneralDiagonaliser(@ForAll long seed) {
    Random random = new Random(seed);
    Mode first = new Mode(1000, random.nextDouble(20, 40), 0.64, 0);
    Mode second = new Mode(random.nextDouble(980, 1020), random.nextDouble(20, 40), 0.36, 0);
    double lossHz = random.nextDouble(-20, 20);
    double shiftHz = random.nextDouble(-10, 10);
    double[][] a = new double[4][4];
    place(a, 0, 0, first.bandwidthHz(), first.frequencyHz());
    place(a, 2, 2, second.bandwidthHz(), second.frequencyHz());
    place(a, 0, 2, lossHz, shiftHz);
    place(a, 2, 0, lossHz, shiftHz);
    double[][] b = {{0.8 * RATE}, {0}, {0.6 * RATE}, {0}};
    StateSpace pair = StateSpace.sampled(a, b, new double[][] {{0.8, 0, 0.6, 0}}, RATE);

    double[] general = Systems.samples(pair.diagonalise().modes(0, 0, RATE), RATE, 4000);
    List<Mode> closed = CoupledModes.diagonalise(first, second, lossHz, shiftHz);

    assertThat(Measure.errorDb(Systems.samples(closed, RATE, 4000), general)).isLessThan(-180);
  }

  @Test
  void refusesMergedModesAndAnActiveCoupling() {
    assertThatThrownBy(() -> CoupledModes.diagonalise(Mode.of(100, 4), Mode.of(102, 4), 2, 0))
        .hasMessageContaining("merge at the pole");
    assertThatThrownBy(() -> CoupledModes.diagonalise(Mode.of(100, 1), Mode.of(100, 1), 2, 0))
        .hasMessageContaining("unstable pole 3.14");
  }
}
