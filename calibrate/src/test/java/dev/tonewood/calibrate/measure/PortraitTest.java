package dev.tonewood.calibrate.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.PartialSeries;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class PortraitTest {
  private static final PartialSeries SERIES = new PartialSeries(200, 0);
  private static final Layout LAYOUT = new Layout(new double[] {0.12, 0.35, 0.68, 1.5, 2.5}, 9);

  private static Portrait secondPartial(DoubleUnaryOperator amplitude) {
    double[] samples = new double[Note.frames(3.4)];
    Arrays.setAll(
        samples, n -> amplitude.applyAsDouble(n / 48e3) * Math.sin(2 * Math.PI * 400 * n / 48e3));
    return Portrait.of(samples, SERIES, LAYOUT, new double[0]);
  }

  @Test
  void cellsHoldTheMeanSquareOfKnownDecay() {
    Portrait portrait = secondPartial(time -> Math.exp(-time));
    for (int span = 0; span < LAYOUT.spans(); span++) {
      double from = Layout.time(span);
      double to = Layout.time(span + 1);
      double expected = (Math.exp(-2 * from) - Math.exp(-2 * to)) / (4 * (to - from));
      assertThat(Decibels.ofPower(portrait.power()[3][span] / expected)).isCloseTo(0, within(0.3));
    }
    assertThat(Decibels.ofPower(portrait.power()[2][4] / portrait.power()[3][4])).isLessThan(-80);
    assertThat(portrait.unevenDb()).isLessThan(0.05);
  }

  @Test
  void beatsShowAsUnevenness() {
    Portrait portrait =
        secondPartial(time -> Decibels.toGain(3 * Math.cos(4 * Math.PI * time) - 6 * time));
    assertThat(portrait.unevenDb()).isCloseTo(3 / Math.sqrt(2), within(0.1));
  }
}
