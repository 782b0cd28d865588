package dev.tonewood.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.Factoring;
import dev.tonewood.body.Method;
import dev.tonewood.body.Structure;
import dev.tonewood.testkit.Knocks;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
  private static final FactorOptions OPTIONS = FactorOptions.DEFAULT.withMaxModes(4);
  private static final Comparison COMPARISON = Comparison.of(factor(-30), OPTIONS, 0, done -> {});

  private static Factoring factor(double errorDb) {
    return Factoring.of(
        BodyResponse.of(Knocks.threeModes(110), Knocks.RATE_HZ), OPTIONS.withErrorDb(errorDb));
  }

  private static Variant variant(Structure structure) {
    return COMPARISON.cost(structure).variant();
  }

  @Test
  void theReferenceIsThePlainLoopConvolvedWithTheWholeResponse() {
    Phrase phrase = new Phrase(Knocks.RATE_HZ);
    double[] reference = COMPARISON.audition().reference();
    double[] strings = new double[reference.length];
    for (int note = 0; note < phrase.notes(); note++) {
      int start = note * phrase.framesANote();
      double[] sound =
          phrase.string(note).respond(Arrays.copyOf(phrase.pluck(), strings.length - start));
      for (int n = 0; n < sound.length; n++) {
        strings[start + n] += sound[n];
      }
    }
    double[] response = Knocks.threeModes(110);
    double[] expected = new double[reference.length];
    for (int n = 0; n < expected.length; n++) {
      for (int k = 0; k <= Math.min(n, response.length - 1); k++) {
        expected[n] += response[k] * strings[n - k];
      }
    }
    assertThat(Measure.errorDb(reference, expected)).isLessThan(-80);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-30, -60})
  void exactStructuresPlayWithin6DbOfTheErrorAskedForAndTheCommutedOneDoesNot(double errorDb) {
    Audition audition = new Audition(factor(errorDb));
    for (Variant variant : audition.variants()) {
      assertThat(variant.errorDb())
          .isCloseTo(Measure.errorDb(variant.sound(), audition.reference()), within(1e-6));
      if (variant.structure() == Structure.PARALLEL_COMMUTED) {
        assertThat(variant.errorDb()).isBetween(-15.0, 0.0);
      } else {
        assertThat(variant.errorDb()).as(variant.name()).isLessThan(errorDb + 6);
      }
    }
  }

  @Test
  void thePlainTableLosesWhatTheFormulaForItsDecaySays() {
    // Modes 4 Hz wide lose 10 log10(e) * 2 pi * 4 = 109 dB a second.
    Trace curve = variant(Structure.NONE).errorByLength();
    assertThat(curve.at(100) - curve.at(200)).isCloseTo(10.9, within(0.3));
    assertThat(curve.at(variant(Structure.NONE).tableMs())).isCloseTo(-30, within(0.2));
  }

  @Test
  void onlyParallelPaysForASecondString() {
    assertThat(COMPARISON.variants()).extracting(Variant::stringsANote).containsExactly(1, 2, 1, 1);
    assertThat(variant(Structure.SERIES).memoryBytes(4))
        .isLessThan(variant(Structure.NONE).memoryBytes(4) / 5);
    assertThat(COMPARISON.costs())
        .allSatisfy(
            cost ->
                assertThat(cost.nanosAFrame())
                    .hasSize(3)
                    .doesNotContain(0, Double.POSITIVE_INFINITY));
  }

  @Test
  void sixteenBitsLimitAPlainTableToWhatTheirRoundingNoiseAllows() {
    Audition audition = new Audition(factor(-110));
    Variant plain = audition.variants().get(Structure.NONE.ordinal());
    assertThat(plain.errorDb()).isLessThan(-95);
    assertThat(audition.errorWith16BitTableDb(plain)).isBetween(plain.errorDb() + 3, -70.0);
  }

  @Test
  void theSweepShortensUntilEveryModeIsOut() {
    assertThat(COMPARISON.sweep())
        .extracting(Comparison.SweepPoint::maxModes)
        .containsExactly(0, 1, 2, 4);
    assertThat(COMPARISON.sweep().stream().map(point -> point.series().shortening()).toList())
        .isSorted();
    assertThat(COMPARISON.sweep().get(0).series().shortening()).isCloseTo(1, within(0.01));
    assertThat(COMPARISON.sweep().get(3).series().shortening()).isGreaterThan(10);
  }

  @Test
  void ranksEveryEstimatorByItsTable() {
    assertThat(COMPARISON.ranking())
        .extracting(Comparison.Ranked::method)
        .containsExactlyInAnyOrder(Method.values());
    assertThat(COMPARISON.ranking().stream().map(it -> it.body().table().length).toList())
        .isSorted();
  }
}
