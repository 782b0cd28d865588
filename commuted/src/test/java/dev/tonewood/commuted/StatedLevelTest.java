package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever its body and touch, a valid file plays at the level that it states. */
class StatedLevelTest {
  /** The A-weighted level against which a file states its own. */
  private static final double SHARED_DB = -37;

  @ParameterizedTest
  @ValueSource(strings = {"overlapping-peaks.toml", "equal-peaks.toml"})
  void peaksThatOverlapDoNotMultiply(String name) throws IOException {
    Instrument instrument = Instruments.read(SharedData.path("cases/" + name));
    for (int key : new int[] {60, 67, 79}) {
      assertThat(overStatedDb(instrument, key)).as("key %d", key).isCloseTo(0, within(2.5));
    }
  }

  @Test
  void aTallPeakThatTheSizeMovesOntoANoteDoesNotRaiseIt() {
    Instrument instrument =
        Instruments.ukulele()
            .with("peaks", "[{ hz = 220, bandwidth_hz = 10, height_db = 40 }]")
            .with("body.size", 0.5);
    assertThat(overStatedDb(instrument, 69)).isCloseTo(0, within(2.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ukulele", "harpsichord", "upright-bass", "piano"})
  void anyFiguresWithinTheirRanges(String name) {
    SplittableRandom random = new SplittableRandom(name.hashCode());
    for (int trial = 0; trial < 10; trial++) {
      Instrument instrument = withAnyTouch(withAnyBody(Instruments.named(name), random), random);
      InstrumentDesign design = instrument.design();
      int key = random.nextInt(design.lowestKey(), design.highestKey() + 1);
      assertThat(overStatedDb(instrument, key)).as("trial %d", trial).isCloseTo(0, within(7.0));
    }
  }

  private static double overStatedDb(Instrument instrument, int key) {
    Take take = new Take(Engine.builder().room(0).instrument(instrument));
    return RegulationTest.weightedDb(take, key, 80)
        - (SHARED_DB + instrument.design().touch().levelDb().at(key));
  }

  private static Instrument withAnyBody(Instrument start, SplittableRandom random) {
    String peaks =
        IntStream.range(0, random.nextInt(33))
            .mapToObj(
                peak ->
                    String.format(
                        Locale.ROOT,
                        "{ hz = %f, bandwidth_hz = %f, height_db = %f }",
                        byRatio(random, 40, 4000),
                        byRatio(random, 0.5, 2000),
                        random.nextDouble(50)))
            .collect(Collectors.joining(", ", "[", "]"));
    String rest =
        IntStream.of(100, 1000, 8000)
            .mapToObj(hz -> "[" + hz + ", " + random.nextInt(-80, 41) + "]")
            .collect(Collectors.joining(", ", "[", "]"));
    return start
        .with("peaks", peaks)
        .with("rest_db", rest)
        .with("rest_t60_seconds", byRatio(random, 0.002, 3))
        .with("attack_ms", byRatio(random, 0.1, 10))
        .with("irregularity_db", random.nextInt(7))
        .with("body.stereo", random.nextDouble(0.8))
        .with("tail_db", random.nextDouble(-40, -8))
        .with("tail_t60_seconds", byRatio(random, 0.1, 4))
        .with("body.size", byRatio(random, 0.5, 2))
        .with("bridge_loss", random.nextDouble(10));
  }

  private static Instrument withAnyTouch(Instrument start, SplittableRandom random) {
    return start
        .with("touch.position", random.nextDouble(0.02, 0.5))
        .with("contact_ms", byRatio(random, 0.05, 10))
        .with("knock_db", random.nextDouble(-80, 40))
        .with("touch.level_db", random.nextDouble(-40, 0))
        .with("strings.t60_seconds", byRatio(random, 0.01, 120))
        .with("aftersound_ratio", byRatio(random, 1, 20))
        .with("aftersound_db", random.nextDouble(-60, 0));
  }

  private static double byRatio(SplittableRandom random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
