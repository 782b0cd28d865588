package dev.tonewood.body.series;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.body.band.OctaveLimits;
import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.modal.ImpulseInvariance;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;

class SeriesDesignTest {
  private static final double RATE_HZ = 4000;
  private static final int FRAMES = 1200;
  private static final List<Mode> MODES =
      List.of(new Mode(100, 4, 1, 0), new Mode(130, 7, 1, 2), new Mode(420, 9, 1, 1));
  private static final List<Pole> POLES = Pole.of(MODES, RATE_HZ);

  private static FitTarget target(long seed) {
    Random random = new Random(seed);
    double[] response = ImpulseInvariance.response(MODES, RATE_HZ, FRAMES);
    Arrays.setAll(response, n -> response[n] + 2 * Math.exp(-n / 40.0) * random.nextGaussian());
    return FitTarget.of(response, RATE_HZ, 1e-3 * Energy.of(response), 0);
  }

  @Property(tries = 8, seed = "1")
  void theSmallSystemSolvesTheWholeToeplitzProblem(
      @ForAll long seed, @ForAll @IntRange(min = 20, max = 120) int frames) {
    FitTarget target = target(seed);
    SeriesResonators resonators = SeriesResonators.isolated(POLES, 60, RATE_HZ);
    double[] ring = resonators.play(new double[] {1}, FRAMES);
    Array2DRowRealMatrix convolution = new Array2DRowRealMatrix(FRAMES, frames);
    for (int n = 0; n < FRAMES; n++) {
      for (int k = 0; k <= Math.min(n, frames - 1); k++) {
        convolution.setEntry(n, k, ring[n - k]);
      }
    }
    double[] wanted =
        new QRDecomposition(convolution)
            .getSolver()
            .solve(new ArrayRealVector(target.response()))
            .toArray();
    double[] head = Arrays.copyOf(target.response(), frames);
    double[] table = TableSolver.solve(target.fit(POLES, frames), head, resonators, frames);
    assertThat(Measure.errorDb(table, wanted)).isLessThan(-80);
  }

  @Property(tries = 12, seed = "1")
  void theTableIsAsShortAsAnExactHeadAndItsResonatorsAreTame(@ForAll long seed) {
    FitTarget target = target(seed);
    ErrorLimits limits = new ErrorLimits(target, OctaveLimits.NONE);
    SeriesDesign design = limits.series(POLES, limits.head(POLES), limits.head(List.of()));
    assertThat(design.table().length).isLessThanOrEqualTo(target.headFrames(POLES) + 1);
    assertThat(Measure.errorDb(design.resonators().play(design.table(), FRAMES), target.response()))
        .isLessThan(-30);
    assertThat(Decibels.ofPower(design.noiseGain())).isLessThan(25);
  }
}
