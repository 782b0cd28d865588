package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.body.Body;
import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.Factoring;
import dev.tonewood.body.Structure;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The four structures and the body's knobs, through the whole engine. */
class BodiesTest {
  private static double[] mono(EngineBuilder builder) {
    Take take = new Take(builder).press(0, 45, 90).play(1);
    double[] mono = new double[take.left.length];
    Arrays.setAll(mono, n -> take.left[n] + take.right[n]);
    return mono;
  }

  @ParameterizedTest
  @ValueSource(strings = {"piano", "nylon-guitar"})
  void exactStructuresAgreeAndTheCommutedParallelOneDoesNot(String instrument) {
    // A waveguide's polarisations carry some of the side table into the mid, and that is not
    // factored. A piano's aftersound is varied from where its table ends, which is later in some.
    Instrument plain =
        Instruments.named(instrument).with("body.stereo", 0).with("aftersound_db", -60);
    double[] whole = mono(Take.dry(instrument).instrument(plain).factoring(Structure.NONE));
    for (Structure structure : List.of(Structure.SERIES, Structure.PARALLEL)) {
      assertThat(
              Measure.errorDb(
                  mono(Take.dry(instrument).instrument(plain).factoring(structure)), whole))
          .as("%s", structure)
          .isLessThan(-35);
    }
    double[] inexact =
        mono(Take.dry(instrument).instrument(plain).factoring(Structure.PARALLEL_COMMUTED));
    assertThat(Measure.errorDb(inexact, whole)).isGreaterThan(-20);
  }

  /** A damper cannot stop a body, so its mode rings on after a short, high note. */
  private static Take knock(double size, double ring) {
    Mode mode = Mode.of(120, 3);
    double[] response =
        Section.resonator(mode, 100, Take.RATE).filter(Arrays.copyOf(new double[] {1}, 96_000));
    Body body = Factoring.of(BodyResponse.of(response, Take.RATE), List.of(mode), -40).body();
    EngineBuilder builder = Take.dry("piano").body(body).bodySize(size).bodyRing(ring);
    return new Take(builder).press(0, 80, 127).release(0, 80).play(1);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1.5, 1", "0.8, 2"})
  void sizeMovesTheModesAndRingLengthensThem(double size, double ring) {
    Take take = knock(size, ring);
    assertThat(take.centsFrom(120 / size, 0.3, 0.9)).isCloseTo(0, within(3.0));
    assertThat(Measure.t60Seconds(take.left, Take.RATE, 120 / size, 0.2, 0.6))
        .isCloseTo(ring * Mode.of(120, 3).t60Seconds(), withinPercentage(5));
  }
}
