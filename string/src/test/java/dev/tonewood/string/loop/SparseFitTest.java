package dev.tonewood.string.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SparseFitTest {

  @Property(tries = 50, seed = "41")
  void recoversAFewPositiveWeightsAmongManyColumns(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] columns = new double[15][];
    Arrays.setAll(columns, j -> random.doubles(40).toArray());
    double[] weights = new double[columns.length];
    for (int i = 0; i < 4; i++) {
      weights[random.nextInt(weights.length)] = 0.5 + random.nextDouble();
    }
    double[] target = new double[40];
    for (int j = 0; j < columns.length; j++) {
      for (int k = 0; k < target.length; k++) {
        target[k] += weights[j] * columns[j][k];
      }
    }
    assertThat(SparseFit.solve(columns, target, 4, 1e-6)).containsExactly(weights, within(1e-6));
  }

  @Test
  void leavesOutWhatWouldBeNegativeOrGainsTooLittle() {
    double[][] columns = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    assertThat(SparseFit.solve(columns, new double[] {0.1, -2, 3, 0.2}, 3, 0.05))
        .containsExactly(new double[] {0.1, 0, 3, 0}, within(1e-6));
  }
}
