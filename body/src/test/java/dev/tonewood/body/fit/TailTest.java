package dev.tonewood.body.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TailTest {

  @Property(tries = 20, seed = "1")
  void closedFormsEqualDirectSums(@ForAll long seed) {
    Random random = new Random(seed);
    double[] signal = random.doubles(700, -1, 1).toArray();
    int[] edges = {random.nextInt(100), 250, signal.length};
    double[] weights = {random.nextDouble(), 1};
    List<Pole> poles =
        Stream.generate(() -> new Pole(0.001 + 0.01 * random.nextDouble(), 3 * random.nextDouble()))
            .limit(2)
            .toList();
    double[][][] grams = new double[3][4][4];
    double[] correlations = new double[4];
    for (int n = edges[0]; n < signal.length; n++) {
      int m = n - edges[0];
      double weight = weights[n < edges[1] ? 0 : 1];
      for (int i = 0; i < 4; i++) {
        correlations[i] += weight * signal[n] * Math.pow(m, i < 2 ? 0 : 1) * wave(poles, i % 2, m);
        for (int j = 0; j < 4; j++) {
          for (int order = 0; order < 3; order++) {
            grams[order][i][j] +=
                weight * Math.pow(m, order) * wave(poles, i, m) * wave(poles, j, m);
          }
        }
      }
    }
    Tail tail = new Tail(signal, edges, weights);
    assertThat(tail.correlate(poles.get(0))).containsExactly(correlations, within(1e-8));
    for (int order = 0; order < 3; order++) {
      for (int i = 0; i < 4; i++) {
        assertThat(tail.grams(poles)[order][i])
            .containsExactly(grams[order][i], within(1e-8 * grams[order][0][0]));
      }
    }
  }

  private static double wave(List<Pole> poles, int row, int m) {
    Pole pole = poles.get(row / 2);
    return Math.exp(-pole.decay() * m) * Math.cos(pole.angle() * m - row % 2 * Math.PI / 2);
  }
}
