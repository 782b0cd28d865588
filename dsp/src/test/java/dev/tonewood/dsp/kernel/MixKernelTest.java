package dev.tonewood.dsp.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MixKernelTest {
  private static final int FRAMES = 256;

  @Property(tries = 100, seed = "7")
  void twinsGiveTheSameBitsOverAnySpan(
      @ForAll @IntRange(max = FRAMES) int one,
      @ForAll @IntRange(max = FRAMES) int other,
      @ForAll long seed) {
    int from = Math.min(one, other);
    int to = Math.max(one, other);

    assertThat(mixed(new VectorMix(), seed, from, to))
        .isDeepEqualTo(mixed(new PlainMix(), seed, from, to));
  }

  @Property(tries = 30, seed = "8")
  void statesAreWeighedAsTheDifferenceEquationSays(
      @ForAll @IntRange(max = FRAMES - 1) int frame, @ForAll long seed) {
    Random random = new Random(seed);
    double[][] states = states(random);
    double[] b0 = random.doubles(MixKernel.STATE_ROWS).toArray();
    double[] b1 = random.doubles(MixKernel.STATE_ROWS).toArray();
    double expected = 0;
    for (int k = 0; k < b0.length; k++) {
      expected += b0[k] * states[k][frame + 1] + b1[k] * states[k][frame];
    }
    float[] sum = new float[FRAMES];

    new PlainMix().addStates(states, b0, b1, 0, sum, 0, FRAMES);

    assertThat((double) sum[frame]).isCloseTo(expected, within(1e-6));
  }

  private static float[][] mixed(MixKernel kernel, long seed, int from, int to) {
    Random random = new Random(seed);
    float[][] rows = new float[6][FRAMES];
    for (float[] row : rows) {
      for (int n = 0; n < FRAMES; n++) {
        row[n] = (float) random.nextGaussian();
      }
    }
    double[] b0 = random.doubles(2 * MixKernel.STATE_ROWS).toArray();
    double[] b1 = random.doubles(2 * MixKernel.STATE_ROWS).toArray();
    kernel.addPair(rows[0], 0.3f, rows[1], -1.7f, rows[2], from, to);
    kernel.addRamped(rows[0], 0.9f, -0.4f, rows[1], 0.1f, 0.7f, rows[3], rows[4], from, to);
    kernel.addStates(states(random), b0, b1, MixKernel.STATE_ROWS, rows[5], from, to - from);
    return rows;
  }

  private static double[][] states(Random random) {
    double[][] states = MixKernel.newRows(FRAMES);
    Arrays.setAll(states, k -> random.doubles(states[k].length, -1, 1).toArray());
    return states;
  }
}
