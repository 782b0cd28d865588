package dev.tonewood.dsp.modal;

import static dev.tonewood.dsp.modal.Systems.RATE;
import static dev.tonewood.dsp.modal.Systems.disguised;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.bank.ModalFilter;
import dev.tonewood.dsp.signal.Spectrum;
import dev.tonewood.testkit.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateSpaceTest {
  private static final double[][] ONE = {{1}};

  /** The worst error of any path through the running modal form, against the dense update. */
  private static double errorDb(StateSpace system, ModalForm form, int frames) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int input = 0; input < system.inputs(); input++) {
      double[][] in = new double[system.inputs()][frames];
      double[][] out = new double[system.outputs()][frames];
      in[input][0] = 1;
      new ModalFilter(form).process(in, out, 0, frames);
      double[][] expected = system.filter(in);
      for (int output = 0; output < out.length; output++) {
        worst = Math.max(worst, Measure.errorDb(out[output], expected[output]));
      }
    }
    return worst;
  }

  private static List<Integer> sizes(ModalForm form) {
    return form.blocks().stream().map(block -> block.poles().size()).toList();
  }

  @Property(tries = 300, seed = "1")
  void keepsEveryPathOfRandomSystems(@ForAll long seed) {
    Random random = new Random(seed);
    int order = random.nextInt(1, 9);
    RealMatrix a = MatrixUtils.createRealMatrix(Systems.gaussian(random, order, order));
    // Gelfand's formula bounds the spectral radius from above.
    double radius = Math.pow(a.power(64).getFrobeniusNorm(), 1.0 / 64);
    StateSpace system = disguised(random, a.scalarMultiply(0.99 / radius).getData());

    ModalForm form = system.diagonalise();

    assertThat(errorDb(system, form, 1000)).isLessThan(-180);
    assertThat(form.blocks()).allMatch(ModalForm.Block::isMode);
    double[] path = Systems.samples(form.modes(1, 2, RATE), RATE, 1000);
    path[0] += form.directGain(1, 2);
    assertThat(Measure.errorDb(path, system.impulseResponse(1, 1000)[2])).isLessThan(-180);
  }

  @Property(tries = 5, seed = "2")
  void keepsSixteenCloseResonators(@ForAll long seed) {
    Random random = new Random(seed);
    List<Mode> modes = Systems.closeModes(random);
    double[][] a = new double[32][32];
    for (int m = 0; m < 16; m++) {
      Section section = Section.allPole(modes.get(m), RATE);
      a[2 * m][2 * m] = -section.a1();
      a[2 * m][2 * m + 1] = -section.a2();
      a[2 * m + 1][2 * m] = 1;
    }
    StateSpace system = disguised(random, a);

    ModalForm form = system.diagonalise();

    assertThat(errorDb(system, form, 20_000)).isLessThan(-120);
    for (int m = 0; m < 16; m++) {
      assertThat(form.modes(0, 0, RATE).get(m).frequencyHz())
          .isCloseTo(modes.get(m).frequencyHz(), within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 5})
  void partsSixteenCloseResonatorsInSeries(double spacingHz) {
    double[][] a = new double[32][];
    double[][] b = new double[32][1];
    double[] feed = new double[32];
    for (int i = 0; i < 32; i += 2) {
      Section section = Section.resonator(Mode.of(200 + spacingHz * i / 2, 5), 60, RATE);
      a[i] = feed.clone();
      a[i][i] = -section.a1();
      a[i][i + 1] = -section.a2();
      a[i + 1] = new double[32];
      a[i + 1][i] = 1;
      b[i][0] = 1;
      feed[i] = section.b1() - section.a1();
      feed[i + 1] = section.b2() - section.a2();
    }
    StateSpace series = new StateSpace(a, b, new double[][] {feed}, ONE);

    ModalForm form = series.diagonalise();

    assertThat(form.modes(0, 0, RATE)).hasSize(16);
    assertThat(errorDb(series, form, 30_000)).isLessThan(-120);
  }

  @Property(tries = 300, seed = "3")
  void aNearlyDefectiveMatrixGivesTheRightAnswer(@ForAll long seed) {
    Random random = new Random(seed);
    int order = random.nextInt(2, 7);
    double gap = Math.pow(10, -random.nextDouble(2, 18));
    double[][] a = new double[order][order];
    for (int i = 0; i < order; i++) {
      a[i][(i + 1) % order] = i + 1 < order ? 0.2 : 0;
      a[i][i] = 0.8 + i * gap;
    }
    StateSpace system = disguised(random, a);
    assertThat(errorDb(system, system.diagonalise(), 500)).isLessThan(-180);
  }

  @Property(tries = 100, seed = "4")
  void findsHiddenJordanBlocks(@ForAll long seed) {
    double[][] a = {
      {0.9, 1, 0, 0, 0, 0, 0, 0},
      {0, 0.9, 0, 0, 0, 0, 0, 0},
      {0, 0, 0.9, 0, 0, 0, 0, 0},
      {0, 0, 0, 0.3, -0.8, 1, 0, 0},
      {0, 0, 0, 0.8, 0.3, 0, 1, 0},
      {0, 0, 0, 0, 0, 0.3, -0.8, 0},
      {0, 0, 0, 0, 0, 0.8, 0.3, 0},
      {0, 0, 0, 0, 0, 0, 0, -0.5}
    };
    StateSpace system = disguised(new Random(seed), a);

    ModalForm form = system.diagonalise();

    assertThat(sizes(form)).containsExactly(2, 1, 4, 1);
    assertThat(errorDb(system, form, 500)).isLessThan(-180);
    for (int i = 0; i < a.length; i++) {
      assertThat(form.toStateSpace().a()[i]).containsExactly(a[i], within(1e-12));
    }
    assertThatThrownBy(() -> form.modes(0, 0, RATE)).hasMessageContaining("defective");
  }

  @Property(tries = 30, seed = "5")
  void twinResonatorsStaySeparateModes(@ForAll long seed) {
    double[][] a = {{0.6, -0.7, 0, 0}, {0.7, 0.6, 0, 0}, {0, 0, 0.6, -0.7}, {0, 0, 0.7, 0.6}};
    StateSpace system = disguised(new Random(seed), a);

    assertThat(sizes(system.diagonalise())).containsExactly(2, 2);
    assertThat(errorDb(system, system.diagonalise(), 500)).isLessThan(-180);
  }

  @Property(tries = 30, seed = "6")
  void theForceDrivenMassKeepsItsJordanBlockOnAnyAxes(@ForAll long seed) {
    StateSpace mass = disguised(new Random(seed), new double[][] {{1, 1 / RATE}, {0, 1}});
    double[][] block = mass.diagonalise().blocks().get(0).matrix();

    assertThat(block[0]).containsExactly(new double[] {1, 1}, within(1e-14));
    assertThat(block[1]).containsExactly(new double[] {0, 1}, within(1e-14));
  }

  @Test
  void aDelayLineAndARingOfDelaysAreKept() {
    for (double feedback : new double[] {0, 0.9, 1, -1}) {
      double[][] a = new double[6][6];
      for (int i = 0; i < 6; i++) {
        a[(i + 1) % 6][i] = i < 5 ? 1 : feedback;
      }
      double[][] b = {{1}, {0}, {0}, {0}, {0}, {0}};
      StateSpace ring = new StateSpace(a, b, new double[][] {{0, 0, 0, 0, 0, 1}}, ONE);
      assertThat(errorDb(ring, ring.diagonalise(), 200)).isLessThan(-180);
    }
  }

  @Test
  void twoMassesOnThreeSpringsHaveTheTextbookModes() {
    double k = Math.pow(2 * Math.PI * 1000, 2);
    double[][] a = {{0, 0, 1, 0}, {0, 0, 0, 1}, {-2 * k, k, -10, 0}, {k, -2 * k, 0, -10}};
    double[][] b = {{0}, {0}, {1}, {0}};
    List<Mode> modes =
        StateSpace.sampled(a, b, new double[][] {{0, 0, 1, 0}}, RATE)
            .diagonalise()
            .modes(0, 0, RATE);

    assertThat(modes.get(0).frequencyHz()).isCloseTo(1000, within(1e-3));
    assertThat(modes.get(1).frequencyHz()).isCloseTo(1000 * Math.sqrt(3), within(1e-3));
    assertThat(modes.get(1).bandwidthHz()).isCloseTo(5 / Math.PI, within(1e-9));
    assertThat(modes.get(1).gain() * RATE).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void everyInputAndOutputSharesTheModes() {
    Random random = new Random(1);
    List<Mode> modes = Systems.modes(random, 3);
    double[][] driven = Systems.gaussian(random, 3, 2);
    double[][] heard = Systems.gaussian(random, 3, 4);
    ModalForm form = ModalForm.of(modes, driven, heard, RATE);
    List<Mode> path = new ArrayList<>();
    for (int m = 0; m < 3; m++) {
      Mode mode = modes.get(m);
      path.add(mode.withGain(mode.gain() * driven[m][1] * heard[m][3], mode.phaseRadians()));
    }
    double[] actual = form.toStateSpace().impulseResponse(1, 1000)[3];

    assertThat(sizes(form)).containsExactly(2, 2, 2);
    assertThat(Measure.errorDb(actual, Systems.samples(path, RATE, 1000))).isLessThan(-180);
  }

  @Test
  void aCompanionMatrixThatRoundingHasRuinedIsRefused() {
    double[] polynomial = {1};
    for (int m = 0; m < 6; m++) {
      Section section = Section.allPole(Mode.of(1000 + 30 * m, 200), RATE);
      polynomial = Spectrum.convolve(polynomial, new double[] {1, section.a1(), section.a2()});
    }
    double[][] a = new double[12][12];
    for (int i = 0; i < 12; i++) {
      a[0][i] = -polynomial[i + 1];
      a[Math.max(1, i)][Math.max(0, i - 1)] = 1;
    }
    double[][] b = new double[12][1];
    b[0][0] = 1;
    StateSpace companion = new StateSpace(a, b, new double[][] {a[1]}, ONE);
    assertThatThrownBy(companion::diagonalise).hasMessageMatching("a is (too ill-cond|unstable).*");
  }

  @Test
  void refusalsNameTheValue() {
    assertThatThrownBy(() -> new StateSpace(new double[][] {{1.5}}, ONE, ONE, ONE).diagonalise())
        .hasMessage("a is unstable: it has the pole 1.5");
    assertThatThrownBy(() -> new StateSpace(new double[][] {{1e200}}, ONE, ONE, ONE).diagonalise())
        .hasMessageContaining("1.0E200");
    assertThatThrownBy(() -> new StateSpace(new double[][] {{0, 1}}, ONE, ONE, ONE))
        .hasMessage("a[0] has length 2, not 1");
    assertThatThrownBy(() -> new StateSpace(ONE, new double[2][1], ONE, ONE))
        .hasMessage("b has length 2, not 1");
    assertThatThrownBy(() -> new StateSpace(ONE, ONE, new double[][] {{Double.NaN}}, ONE))
        .hasMessage("c[0][0] is not finite: NaN");
    assertThatThrownBy(() -> new StateSpace(new double[0][0], ONE, ONE, ONE))
        .hasMessageContaining("a is empty");
  }
}
