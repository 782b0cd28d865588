package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.dsp.Mode;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Body size and ring, as they are heard at the guitar's lowest mode after a high note. */
class LiveBodyTest {
  private static final double RATE = 48_000;
  private static final int FRAMES = 24_000;

  /** Without the open strings, one of which rings beside the lowered air mode. */
  private static final Instrument GUITAR = Instruments.nylonGuitar().with("sympathy_db", -120);

  private static double[] play(double size, double ring, int key, Consumer<Engine> halfWay) {
    Engine engine =
        Engine.builder()
            .instrument(GUITAR)
            .bodySize(size)
            .bodyRing(ring)
            .room(0)
            .offline(true)
            .build();
    float[] left = new float[FRAMES];
    float[] right = new float[FRAMES];
    engine.noteOn(0, key, 80);
    engine.render(left, right, 0, FRAMES / 2);
    halfWay.accept(engine);
    engine.render(left, right, FRAMES / 2, FRAMES / 2);
    return Measure.widen(left);
  }

  @ParameterizedTest
  @CsvSource({"1,2", "1.25,2", "0.9,4"})
  void sizeLowersTheModesAndRingLengthensThem(double size, double ring) {
    BodyFigures.Peak air =
        Collections.min(
            GUITAR.design().body().peaks(),
            Comparator.comparingDouble(BodyFigures.Peak::frequencyHz));
    Mode expected = Mode.of(air.frequencyHz() / size, air.bandwidthHz() / ring);
    double[] sound = play(size, ring, 82, engine -> {});

    double hz = Measure.peakHz(sound, RATE, expected.frequencyHz(), 8, 0.15, 0.45);

    assertThat(hz).isCloseTo(expected.frequencyHz(), within(0.5));
    assertThat(Measure.t60Seconds(sound, RATE, hz, 0.15, 0.45))
        .isCloseTo(expected.t60Seconds(), withinPercentage(10));
  }

  @Test
  void aSuddenChangeWhileANoteSoundsDoesNotClick() {
    double[] steady = play(1, 1, 43, engine -> {});
    double[] change = play(1, 1, 43, engine -> engine.setBodySize(1.5));
    Arrays.setAll(change, n -> change[n] - steady[n]);
    double largest = Arrays.stream(change).map(Math::abs).max().orElseThrow();

    // A click would be a step as large as the change itself. This grows from nothing.
    assertThat(Measure.rmsDb(change, RATE, 0.3, 0.4))
        .isGreaterThan(Measure.rmsDb(steady, RATE, 0.3, 0.4) - 20);
    for (int n = 2; n < FRAMES; n++) {
      assertThat(Math.abs(change[n] - 2 * change[n - 1] + change[n - 2]))
          .isLessThan(0.02 * largest);
    }
  }
}
