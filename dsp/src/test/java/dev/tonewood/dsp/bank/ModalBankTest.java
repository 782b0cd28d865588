package dev.tonewood.dsp.bank;

import static dev.tonewood.dsp.bank.BankSignals.RATE;
import static dev.tonewood.dsp.bank.BankSignals.click;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.modal.ImpulseInvariance;
import dev.tonewood.dsp.signal.Blocks;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ModalBankTest {
  private static final List<Mode> MODES =
      List.of(
          new Mode(27.5, 0.2, 1, 0.3),
          new Mode(0, 5, 0.5, 0),
          new Mode(440, 3, -0.5, 2),
          new Mode(9000, 50, 0.2, -1),
          new Mode(24_000, 100, 0.1, 0));
  private static final List<Mode> SIDES =
      MODES.stream().map(mode -> mode.withGain(0.3, mode.phaseRadians() + 1)).toList();

  @Test
  void bothOutputsRingAsTheirModes() {
    float[] mono = new float[48_000];
    float[] mid = new float[48_000];
    float[] side = new float[48_000];
    new ModalBank(MODES, RATE).process(click(48_000), mono, 0, 48_000);
    new ModalBank(MODES, SIDES, RATE).process(click(48_000), mid, side, 0, 48_000);

    assertRings(mono, MODES);
    assertRings(mid, MODES);
    assertRings(side, SIDES);
  }

  private static void assertRings(float[] sound, List<Mode> modes) {
    double[] expected = ImpulseInvariance.response(modes, RATE, sound.length);
    assertThat(Measure.errorDb(Measure.widen(sound), expected)).isLessThan(-140);
  }

  @Property(tries = 20, seed = "1")
  void theSoundDoesNotDependOnTheBlockSize(@ForAll @IntRange(min = 1, max = 700) int block) {
    float[] in = BankSignals.burst(3000);
    float[][] whole = new float[2][3000];
    float[][] pieces = new float[2][3000];
    new ModalBank(MODES, SIDES, RATE).process(in, whole[0], whole[1], 0, 3000);
    ModalBank bank = new ModalBank(MODES, SIDES, RATE);
    for (int at = 0; at < 3000; at += block) {
      bank.process(in, pieces[0], pieces[1], at, Math.min(3000, at + block));
    }
    assertThat(pieces).isDeepEqualTo(whole);
  }

  @Test
  void aRetunedModeGoesOnFromTheAmplitudeAndPhaseThatItHad() {
    ModalBank bank = new ModalBank(List.of(new Mode(100, 2, 1, 0.4)), RATE);
    float[] out = new float[20_000];
    bank.process(click(1234), out, 0, 1234);
    bank.setScale(3, 0.5);
    bank.process(new float[20_000], out, 1234, 20_000);

    // The last frame before the change is where the new mode begins.
    double seconds = 1233 / RATE;
    double phase = 0.4 + 2 * Math.PI * 100 * seconds;
    Mode continued = new Mode(300, 4, Math.exp(-Math.PI * 2 * seconds), phase);
    assertRings(Arrays.copyOfRange(out, 1233, 20_000), List.of(continued));
  }

  @Property(tries = 20, seed = "2")
  void wildRetuningAtEveryFrameNeverPumpsEnergyIn(@ForAll long seed) {
    Random random = new Random(seed);
    ModalBank bank = new ModalBank(List.of(Mode.of(100, 0)), RATE);
    float[] in = click(5000);
    float[] out = new float[5000];
    for (int n = 0; n < out.length; n++) {
      bank.process(in, out, n, n + 1);
      bank.retune(0, 24_000 * Math.pow(1e-5, random.nextDouble()), random.nextDouble());
    }
    assertThat(Blocks.isUnder(1.000001f, out, 0, out.length)).isTrue();
    assertThat(Blocks.isUnder(0.5f, out, 4000, out.length)).isFalse();
  }

  @Test
  void aModeTakenPastHalfTheRateFadesAndCanReturn() {
    ModalBank bank = new ModalBank(List.of(Mode.of(100, 1)), RATE);
    float[] in = click(20_000);
    in[6000] = 1;
    float[] out = new float[20_000];
    bank.process(in, out, 0, 960);
    bank.setScale(1000, 1);
    bank.process(in, out, 960, 10_000);

    assertThat(BankSignals.sharpestBend(out, 0)).isLessThan(0.005);
    assertThat(Blocks.isUnder(1e-6f, out, 6000, 10_000)).isTrue();

    bank.setScale(1, 1);
    in[10_000] = 1;
    bank.process(in, out, 10_000, 20_000);
    assertRings(Arrays.copyOfRange(out, 10_000, 20_000), List.of(Mode.of(100, 1)));
  }

  @Test
  void comesToRestOnlyOnceItIsInaudible() {
    ModalBank bank = new ModalBank(List.of(Mode.withT60(200, 0.5)), RATE);
    float[] out = new float[256];
    bank.process(click(256), out, 0, 256);
    int blocks = 1;
    for (; bank.isRinging() && blocks < 1000; blocks++) {
      bank.process(new float[256], out, 0, 256);
      bank.retire(1e-6f);
    }
    assertThat(blocks * 256 / RATE).isCloseTo(1, within(0.01));
  }

  @Test
  void refusalsNameTheValue() {
    ModalBank bank = new ModalBank(MODES, RATE);

    assertThatThrownBy(() -> bank.setScale(1, 0)).hasMessage("ringFactor is not positive: 0.0");
    assertThatThrownBy(() -> bank.retune(0, 100, -1)).hasMessage("bandwidthHz is negative: -1.0");
    assertThatThrownBy(() -> new ModalBank(MODES, SIDES.subList(0, 2), RATE))
        .hasMessage("sideModes has length 2, not 5");
    assertThatThrownBy(() -> new ModalBank(MODES.subList(0, 1), MODES.subList(1, 2), RATE))
        .hasMessageContaining("sideModes[0] has a pole of its own");
  }
}
