package dev.tonewood.calibrate.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.testkit.Measure;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class PartialFinderTest {
  @Property(tries = 15, seed = "3")
  void findsPitchAndInharmonicityFromRoughGuesses(
      @ForAll @IntRange(min = 21, max = 90) int key,
      @ForAll @IntRange(min = -70, max = 70) int cents,
      @ForAll @DoubleRange(min = 0.3, max = 3) double stiffer) {
    double usual = 1e-4 * Math.pow(2, Math.max(0, key - 48) / 8.0);
    double hz = Measure.keyHz(key + cents / 100.0);
    double[] tone = Tones.of(hz, stiffer * usual, 0, 1.3, Note.RATE_HZ);
    PartialSeries found =
        new PartialFinder(tone, Measure.keyHz(key)).find(Measure.keyHz(key), 90, usual);
    assertThat(Measure.cents(found.frequencyHz(), hz)).isCloseTo(0, within(0.3));
    assertThat(found.inharmonicity()).isCloseTo(stiffer * usual, withinPercentage(2));
  }
}
