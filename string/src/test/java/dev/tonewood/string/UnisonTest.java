package dev.tonewood.string;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.modal.ImpulseInvariance;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnisonTest {
  private static final double RATE = 8000;

  /** The complex envelope of modes, against a carrier: its real and imaginary parts. */
  private static double[] envelope(List<Mode> modes, double carrierHz, double seconds) {
    double[] sum = new double[2];
    for (Mode mode : modes) {
      double size = mode.gain() * Math.exp(-Math.PI * mode.bandwidthHz() * seconds);
      double phase = 2 * Math.PI * (mode.frequencyHz() - carrierHz) * seconds + mode.phaseRadians();
      sum[0] += size * Math.cos(phase);
      sum[1] += size * Math.sin(phase);
    }
    return sum;
  }

  private static double levelDb(List<Mode> modes, double seconds) {
    double[] value = envelope(modes, 0, seconds);
    return Decibels.ofGain(Math.hypot(value[0], value[1]));
  }

  /** Runge and Kutta's fourth-order method, which gives the mean of the first few states. */
  private static double[] integrate(
      UnaryOperator<double[]> slope, int strings, int frames, int stepsPerFrame) {
    double[] state = new double[2 * strings];
    Arrays.fill(state, 0, strings, 1);
    double[] mean = new double[frames];
    double h = 1 / RATE / stepsPerFrame;
    for (int n = 0; n < frames; n++) {
      mean[n] = meanOf(state, 0, strings);
      for (int step = 0; step < stepsPerFrame; step++) {
        double[] k1 = slope.apply(state);
        double[] k2 = slope.apply(moved(state, h / 2, k1));
        double[] k3 = slope.apply(moved(state, h / 2, k2));
        double[] k4 = slope.apply(moved(state, h, k3));
        state = moved(moved(moved(moved(state, h / 6, k1), h / 3, k2), h / 3, k3), h / 6, k4);
      }
    }
    return mean;
  }

  private static double[] moved(double[] state, double seconds, double[] slope) {
    double[] moved = new double[state.length];
    Arrays.setAll(moved, i -> state[i] + seconds * slope[i]);
    return moved;
  }

  private static double meanOf(double[] state, int from, int count) {
    double sum = 0;
    for (int i = from; i < from + count; i++) {
      sum += state[i];
    }
    return sum / count;
  }

  private static double stringHz(Unison unison, int string) {
    return unison.frequencyHz() + (string == 1 ? unison.mistuningHz() : 0);
  }

  /** Every string as a mass on a spring, on a bridge with friction and stiffness. */
  private static double[] massesOnSprings(Unison u, int frames) {
    int count = u.strings();
    double bridgeStiffness = 8 * Math.PI * Math.PI * u.frequencyHz() * u.bridgeShiftHz();
    UnaryOperator<double[]> newton =
        state -> {
          double[] slope = new double[2 * count];
          double bridge =
              2 * Math.PI * u.bridgeBandwidthHz() * meanOf(state, 0, count)
                  + bridgeStiffness * meanOf(state, count, count);
          for (int s = 0; s < count; s++) {
            double spring = Math.pow(2 * Math.PI * stringHz(u, s), 2) * state[count + s];
            slope[s] = -spring - 2 * Math.PI * u.ownBandwidthHz() * state[s] - bridge;
            slope[count + s] = state[s];
          }
          return slope;
        };
    return integrate(newton, count, frames, 4);
  }

  /** Weinreich's equations for every string's complex amplitude. */
  private static double[] coupledAmplitudes(Unison u, int frames) {
    int count = u.strings();
    UnaryOperator<double[]> weinreich =
        state -> {
          double[] slope = new double[2 * count];
          double re = meanOf(state, 0, count);
          double im = meanOf(state, count, count);
          for (int s = 0; s < count; s++) {
            double turnRe = stringHz(u, s) * state[s] + u.bridgeShiftHz() * re;
            double turnIm = stringHz(u, s) * state[count + s] + u.bridgeShiftHz() * im;
            double lossRe = u.ownBandwidthHz() * state[s] + u.bridgeBandwidthHz() * re;
            double lossIm = u.ownBandwidthHz() * state[count + s] + u.bridgeBandwidthHz() * im;
            slope[s] = -Math.PI * (lossRe + 2 * turnIm);
            slope[count + s] = -Math.PI * (lossIm - 2 * turnRe);
          }
          return slope;
        };
    return integrate(weinreich, count, frames, 16);
  }

  @ParameterizedTest
  @CsvSource({"1,0", "2,0.3", "2,6", "3,0.3", "3,6"})
  void theSectionsMatchADirectSimulation(int strings, double detuneCents) {
    Unison unison = Unison.withDecays(220, 3, 12, detuneCents, strings);
    int frames = (int) (3 * RATE);
    double[] impulse = new double[frames];
    impulse[0] = 1;
    double[] sections =
        Section.parallel(
            unison.modes().stream().map(m -> List.of(ImpulseInvariance.section(m, RATE))).toList(),
            impulse);

    assertThat(Measure.errorDb(sections, coupledAmplitudes(unison, frames))).isLessThan(-120);
    // Weinreich's equations neglect terms the size of the coupling over the frequency.
    assertThat(Measure.errorDb(sections, massesOnSprings(unison, frames))).isLessThan(-45);
  }

  @Test
  void onOneBridgeStringsLockWhenCloseAndBeatWhenFar() {
    // Weinreich: on a resistive bridge two strings lock within half its bandwidth.
    for (double mistuningHz = 0.05; mistuningHz < 3; mistuningHz += 0.1) {
      List<Mode> modes = new Unison(440, mistuningHz, 2, 0.1, 1, 0).modes();
      double beatHz = Math.abs(modes.get(0).frequencyHz() - modes.get(1).frequencyHz());
      double expectedHz = Math.sqrt(Math.max(0, mistuningHz * mistuningHz - 0.25));
      assertThat(beatHz).isCloseTo(expectedHz, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aDesignedUnisonLocksThenBeatsAndDecaysInTwoStages(int strings) {
    List<Mode> close = Unison.modes(440, 4, 20, 0.3, strings);
    List<Mode> far = Unison.modes(440, 4, 20, 8, strings);
    double mistuningHz = 440 * (Math.pow(2, 8 / 1200.0) - 1);

    assertThat(close.get(1).frequencyHz()).isCloseTo(close.get(0).frequencyHz(), within(1e-9));
    assertThat(far.get(1).frequencyHz() - 440).isBetween(mistuningHz, 1.4 * mistuningHz);
    assertThat(levelDb(close, 0) - levelDb(close, 1)).isCloseTo(60.0 / 4, withinPercentage(10));
    assertThat(levelDb(close, 8) - levelDb(close, 9)).isCloseTo(60.0 / 20, withinPercentage(1));
  }

  @Property(tries = 1000, seed = "1")
  void bothDecaysAndThePitchAreAsDesigned(@ForAll long seed) {
    Random random = new Random(seed);
    double hz = 25 * Math.pow(600, random.nextDouble());
    double prompt = 0.02 * Math.pow(3000, random.nextDouble());
    double aftersound = prompt * (1 + Math.pow(10, random.nextDouble(-3, 2)));
    double cents = random.nextInt(10) == 0 ? 0 : Math.pow(10, random.nextDouble(-3, 1.7));

    List<Mode> modes = Unison.modes(hz, prompt, aftersound, cents, random.nextInt(2, 4));

    assertThat(modes.get(0).t60Seconds()).isCloseTo(prompt, withinPercentage(0.01));
    assertThat(modes.get(1).t60Seconds()).isCloseTo(aftersound, withinPercentage(0.01));
    assertThat(Measure.cents(modes.get(0).frequencyHz(), hz)).isCloseTo(0, within(1e-3));
    assertThat(envelope(modes, hz, 0)).containsExactly(new double[] {1, 0}, within(1e-9));
    assertThat(modes).allMatch(mode -> mode.gain() <= 1.5 + 1e-3);
  }

  @Test
  void equalDecaysLeaveTheStringsUncoupled() {
    List<Mode> modes = Unison.modes(440, 5, 5, 2, 2);
    assertThat(Measure.cents(modes.get(1).frequencyHz(), modes.get(0).frequencyHz()))
        .isCloseTo(2, within(0.01));
  }

  @Test
  void refusalsNameTheValue() {
    assertThatThrownBy(() -> Unison.modes(440, 5, 20, 1, 4)).hasMessageContaining("3: 4");
    assertThatThrownBy(() -> Unison.modes(440, -5, 20, 1, 2)).hasMessageContaining("-5");
    assertThatThrownBy(() -> Unison.modes(440, 5, 20, Double.NaN, 2))
        .hasMessage("detuneCents is not finite: NaN");
  }
}
