package dev.tonewood.dsp.bank;

import static dev.tonewood.dsp.bank.BankSignals.RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.modal.DelayLoop;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DelayLoopBankTest {
  private static final List<DelayLoop> LOOPS =
      List.of(
          new DelayLoop(101, new Section(0.2, 0.5, 0.1, -0.2, 0.05), 0.5),
          new DelayLoop(1, new Section(-0.9, 0, 0, 0, 0), 0.25));

  @Property(tries = 20, seed = "1")
  void theBankIsTheSumOfItsLoopsInAnyBlocks(@ForAll @IntRange(min = 1, max = 700) int block) {
    float[] in = BankSignals.burst(3000);
    float[] whole = new float[3000];
    float[] pieces = new float[3000];
    new DelayLoopBank(LOOPS).process(in, whole, 0, 3000);
    DelayLoopBank bank = new DelayLoopBank(LOOPS);
    for (int at = 0; at < 3000; at += block) {
      bank.process(in, pieces, at, Math.min(3000, at + block));
    }
    double[] sum = LOOPS.get(0).filter(Measure.widen(in));
    double[] second = LOOPS.get(1).filter(Measure.widen(in));
    Arrays.setAll(sum, n -> sum[n] + second[n]);

    assertThat(pieces).isEqualTo(whole);
    assertThat(Measure.errorDb(Measure.widen(whole), sum)).isLessThan(-130);
  }

  @Test
  void aDamperStopsALoopWithoutAClick() {
    DelayLoopBank bank =
        new DelayLoopBank(List.of(new DelayLoop(480, new Section(1, 0, 0, 0, 0), 1)));
    float[] in = new float[24_000];
    for (int n = 0; n < 480; n++) {
      in[n] = (float) Math.sin(2 * Math.PI * n / 480);
    }
    float[] out = new float[in.length];
    bank.process(in, out, 0, 1080);
    bank.damp(0, 0.8, 0);
    bank.process(in, out, 1080, in.length);

    assertThat(BankSignals.sharpestBend(out, 0)).isLessThan(0.002);
    assertThat(Measure.t60Seconds(Measure.widen(out), RATE, 100, 0.1, 0.3))
        .isCloseTo(0.01 * -3 / Math.log10(0.8), withinPercentage(1));
    bank.retire(1e-6f);
    assertThat(bank.isRinging()).isTrue();
    bank.retire(1e-3f);
    assertThat(bank.isRinging()).isFalse();
  }

  @Test
  void refusalsNameTheValue() {
    DelayLoopBank bank = new DelayLoopBank(1, 50);

    assertThatThrownBy(() -> bank.load(0, LOOPS.get(0))).hasMessageContaining("101");
    assertThatThrownBy(() -> bank.damp(0, 1.5, 1)).hasMessageContaining("1.5");
  }
}
