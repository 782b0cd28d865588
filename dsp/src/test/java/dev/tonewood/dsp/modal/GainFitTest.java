package dev.tonewood.dsp.modal;

import static dev.tonewood.dsp.modal.Systems.RATE;
import static dev.tonewood.dsp.modal.Systems.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.testkit.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GainFitTest {
  private static List<Mode> polesOf(List<Mode> modes) {
    return modes.stream().map(mode -> mode.withGain(1, 0)).toList();
  }

  private static double timeFitErrorDb(List<Mode> modes, int fromFrame, int frames) {
    double[] response = samples(modes, RATE, frames);
    double[] spoiled = response.clone();
    Arrays.fill(spoiled, 0, fromFrame, 9);
    List<Mode> fitted =
        GainFit.COMPLEX_RESIDUES.toImpulseResponse(polesOf(modes), spoiled, fromFrame, RATE);
    return Measure.errorDb(samples(fitted, RATE, frames), response);
  }

  /** Fits the modes' spectrum, summed as geometric series, at 200 points around them. */
  private static double frequencyFitErrorDb(GainFit fit, List<Mode> modes) {
    double[] hz = new double[200];
    double[] re = new double[hz.length];
    double[] im = new double[hz.length];
    for (int k = 0; k < hz.length; k++) {
      hz[k] = modes.get(k % modes.size()).frequencyHz() + 0.2 * (k - 100);
      for (Mode mode : modes) {
        for (int sign = -1; sign <= 1; sign += 2) {
          double angle = 2 * Math.PI * (sign * mode.frequencyHz() - hz[k]) / RATE;
          Complex ratio = Complex.polar(mode.poleRadius(RATE), angle);
          Complex sum =
              Complex.polar(mode.gain() / 2, sign * mode.phaseRadians())
                  .over(Complex.ONE.minus(ratio));
          re[k] += sum.re();
          im[k] += sum.im();
        }
      }
    }
    List<Mode> fitted = fit.toFrequencyResponse(polesOf(modes), hz, re, im, RATE);
    return Measure.errorDb(samples(fitted, RATE, 4000), samples(modes, RATE, 4000));
  }

  @Property(tries = 50, seed = "1")
  void residuesKeepTheResponseOfRandomSystems(@ForAll long seed) {
    Random random = new Random(seed);
    List<Mode> modes = Systems.modes(random, random.nextInt(1, 5));

    assertThat(timeFitErrorDb(modes, random.nextInt(50), 1000)).isLessThan(-180);
    assertThat(frequencyFitErrorDb(GainFit.COMPLEX_RESIDUES, modes)).isLessThan(-180);
  }

  @Property(tries = 5, seed = "2")
  void residuesKeepSixteenCloseResonators(@ForAll long seed) {
    List<Mode> modes = Systems.closeModes(new Random(seed));

    assertThat(timeFitErrorDb(modes, 0, 12_000)).isLessThan(-120);
    assertThat(frequencyFitErrorDb(GainFit.COMPLEX_RESIDUES, modes)).isLessThan(-120);
  }

  @Property(tries = 30, seed = "3")
  void realGainsRecoverSectionsWithNoZeros(@ForAll long seed) {
    Random random = new Random(seed);
    List<Mode> poles = Systems.modes(random, 4);
    double[] gains = random.doubles(4, -2, 2).toArray();
    List<List<Section>> bank = new ArrayList<>();
    for (int m = 0; m < gains.length; m++) {
      bank.add(List.of(new Section(gains[m], 0, 0, 0, 0), Section.allPole(poles.get(m), RATE)));
    }
    double[] response = Section.parallel(bank, Systems.impulse(1000));

    List<Mode> fitted = GainFit.REAL_GAINS.toImpulseResponse(poles, response, RATE);

    assertThat(Measure.errorDb(samples(fitted, RATE, 1000), response)).isLessThan(-180);
    assertThat(frequencyFitErrorDb(GainFit.REAL_GAINS, fitted)).isLessThan(-180);
    for (int m = 0; m < gains.length; m++) {
      Section section = ImpulseInvariance.section(fitted.get(m), RATE);
      assertThat(section.b0()).isCloseTo(gains[m], within(1e-9));
      assertThat(section.b1()).isCloseTo(0, within(1e-9));
    }
  }

  @Test
  void noiseAveragesOut() {
    List<Mode> modes = List.of(new Mode(200, 5, 1, 0.5), new Mode(0, 5, 0.5, 0));
    double[] response = samples(modes, RATE, 10_000);
    Random random = new Random(1);
    Arrays.setAll(response, n -> response[n] + 0.1 * random.nextGaussian());

    List<Mode> fitted = GainFit.COMPLEX_RESIDUES.toImpulseResponse(modes, response, RATE);

    assertThat(fitted.get(0).gain()).isCloseTo(1, within(0.01));
    assertThat(fitted.get(0).phaseRadians()).isCloseTo(0.5, within(0.01));
    assertThat(fitted.get(1).gain()).isCloseTo(0.5, within(0.01));
  }

  @Test
  void coincidentPolesShareTheGain() {
    Mode mode = Mode.of(300, 10);
    double[] response = samples(List.of(mode), RATE, 2000);
    assertThat(GainFit.COMPLEX_RESIDUES.toImpulseResponse(List.of(mode, mode), response, RATE))
        .allSatisfy(half -> assertThat(half.gain()).isCloseTo(0.5, within(1e-9)));
  }

  @Test
  void refusalsNameTheValue() {
    List<Mode> poles = List.of(Mode.of(300, 10));
    GainFit fit = GainFit.COMPLEX_RESIDUES;
    double[] one = {1};

    assertThatThrownBy(() -> fit.toImpulseResponse(poles, new double[] {0, Double.NaN}, RATE))
        .hasMessage("response[1] is not finite: NaN");
    assertThatThrownBy(() -> fit.toImpulseResponse(poles, one, RATE))
        .hasMessageContaining("too few for 2");
    assertThatThrownBy(() -> fit.toFrequencyResponse(poles, one, one, new double[2], RATE))
        .hasMessage("im has length 2, not 1");
  }
}
