package dev.tonewood.dsp.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.Section;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The equaliser against the Fourier transform of its own sections. */
class ShelvesTest {
  @Property(tries = 30, seed = "2")
  void followsSmoothCurveAndKnowsItsOwnResponse(
      @ForAll long seed, @ForAll @IntRange(min = 22_050, max = 96_000) int rateHz) {
    double[] knotsHz = {100, 200, 400, 800, 1600, 3200, 6400};
    double[] levelsDb = new SplittableRandom(seed).doubles(knotsHz.length, -5, 5).toArray();
    Arrays.setAll(levelsDb, i -> levelsDb[i] - 4 * i);
    Shelves shelves = new Shelves(new Curve(knotsHz, levelsDb), rateHz);
    double[] response = Section.cascade(shelves.sections(), Arrays.copyOf(new double[] {1}, 8192));
    for (int i = 0; i < knotsHz.length; i++) {
      double[] bin = Signals.transformAt(response, knotsHz[i] / rateHz);
      double db = Decibels.ofGain(Math.hypot(bin[0], bin[1]));
      assertThat(db).isCloseTo(levelsDb[i], within(1.0));
      assertThat(db).isCloseTo(shelves.dbAt(knotsHz[i]), within(0.1));
    }
  }
}
