package dev.tonewood.string.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.dsp.kernel.VectorPath;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FirKernelTest {

  @Property(tries = 200, seed = "31")
  void everyKernelGivesTheSameBits(
      @ForAll @IntRange(min = 1, max = 400) int frames,
      @ForAll @IntRange(max = 7) int pairs,
      @ForAll @IntRange(min = 1, max = 20) int stride,
      @ForAll long seed) {
    Random random = new Random(seed);
    Taps taps = Taps.spaced(stride, random.doubles(2 * pairs + 1, -1, 1).toArray());
    float[] in = new float[frames + 2 * taps.ahead + FirKernel.OVERRUN];
    for (int n = 0; n < in.length; n++) {
      in[n] = (float) random.nextGaussian();
    }
    float[] expected = filtered(DirectFir.INSTANCE, taps, in, frames);

    assertThat(filtered(new ShiftedFir(), taps, in, frames)).isEqualTo(expected);
    if (VectorPath.isAvailableTo(FirKernel.class)) {
      assertThat(filtered(new VectorFir(), taps, in, frames)).isEqualTo(expected);
    }
  }

  private static float[] filtered(FirKernel kernel, Taps taps, float[] in, int frames) {
    float[] out = new float[3 + frames + FirKernel.OVERRUN];
    float[][] spare = new float[ShiftedFir.SPARE_ROWS][in.length];
    kernel.run(taps.offsets, taps.gains, in, taps.ahead, out, 3, frames, spare);
    return Arrays.copyOf(out, 3 + frames);
  }
}
