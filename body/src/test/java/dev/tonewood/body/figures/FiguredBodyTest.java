package dev.tonewood.body.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.Structure;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.modal.ImpulseInvariance;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.dsp.signal.Spectrum;
import dev.tonewood.testkit.Measure;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A generated body against its figures. */
class FiguredBodyTest {
  private static final Curve LEVEL_DB = new Curve(new double[] {500, 4000}, new double[] {0, -18});
  private static final FiguredBody BODY =
      new FiguredBody(
          new BodyFigures(
              List.of(new BodyFigures.Peak(100, 3, 18), new BodyFigures.Peak(210, 8, 12)),
              LEVEL_DB,
              BodyFigures.Dense.NONE));

  private static double levelDb(double[] response, double frequencyHz, double rateHz) {
    double[] bin = Signals.transformAt(response, frequencyHz / rateHz);
    return Decibels.ofGain(Math.hypot(bin[0], bin[1]));
  }

  @ParameterizedTest
  @ValueSource(ints = {22_050, 48_000, 192_000})
  void figuresHoldAtAnyRate(int rateHz) {
    double[] response = BODY.response(rateHz);
    assertThat(levelDb(response, 100, rateHz)).isCloseTo(18, within(1.0));
    assertThat(levelDb(response, 210, rateHz)).isCloseTo(12, within(1.0));
    assertThat(Measure.t60Seconds(response, rateHz, 100, 0.2, 0.6))
        .isCloseTo(Mode.of(100, 3).t60Seconds(), withinPercentage(2));
    for (double hz = 500; hz < 8000; hz *= 1.07) {
      assertThat(levelDb(response, hz, rateHz)).isCloseTo(LEVEL_DB.atFrequency(hz), within(1.0));
    }
  }

  @Test
  void equalPeaksStillPlay() {
    BodyFigures.Peak peak = new BodyFigures.Peak(200, 8, 6);
    BodyFigures figures =
        new BodyFigures(List.of(peak, peak, peak), LEVEL_DB, BodyFigures.Dense.NONE);
    assertThat(new FiguredBody(figures).playable(Structure.SERIES, 48_000).modes()).hasSize(3);
  }

  @Test
  void seriesFormRebuildsTheResponse() {
    double[] response = BODY.response(48_000);
    PlayableBody series = BODY.playable(Structure.SERIES, 48_000);
    double[] bank = ImpulseInvariance.response(series.modes(), 48_000, response.length);
    bank[0] += series.directGain();
    assertThat(Measure.errorDb(Spectrum.convolve(series.table(), bank), response)).isLessThan(-120);
  }
}
