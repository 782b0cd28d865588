package dev.tonewood.dsp.bank;

import static dev.tonewood.dsp.bank.BankSignals.RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Blocks;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormantBankTest {
  private static float[] tone(double hz, double rate) {
    float[] tone = new float[(int) (rate / 2)];
    for (int n = 0; n < tone.length; n++) {
      tone[n] = (float) Math.sin(2 * Math.PI * hz * n / rate);
    }
    return tone;
  }

  @ParameterizedTest
  @CsvSource({"22050,40,700,-6.02", "96000,120,700,-6.02", "48000,40,720,-9.03"})
  void peakAndWidthHoldAtAnyRate(double rate, double bandwidthHz, double toneHz, double levelDb) {
    float[] in = tone(toneHz, rate);
    float[] out = new float[in.length];
    new FormantBank(List.of(new Mode(700, bandwidthHz, 0.5, 0)), rate)
        .process(in, out, 0, in.length);

    assertThat(Measure.toneDb(Measure.widen(out), rate, toneHz, 0.25, 0.5))
        .isCloseTo(levelDb, within(0.15));
  }

  @Test
  void suddenChangesOfGainDoNotClick() {
    FormantBank bank = new FormantBank(List.of(new Mode(200, 60, 1, 0)), RATE);
    float[] in = tone(200, RATE);
    float[] out = new float[in.length];
    double[] gains = {1, 0.1, 0, 1, 0, 0.5};
    for (int i = 0; i < gains.length; i++) {
      bank.move(0, 200 + 10 * i, 60, gains[i]);
      bank.process(in, out, 3900 * i, 3900 * (i + 1));
    }
    assertThat(BankSignals.sharpestBend(Arrays.copyOf(out, 3900 * gains.length), 0))
        .isLessThan(0.01);
    assertThat(Blocks.isUnder(1e-4f, out, 3900 * 3 - 200, 3900 * 3)).isTrue();
  }
}
