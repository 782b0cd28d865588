package dev.tonewood.body.fit;

import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.List;

/**
 * The least-squares amplitudes and phases of given poles on a tail.
 *
 * <p>Each mode also bears a small ridge penalty on the energy that it would have had from the
 * response's first frame on. That keeps out pairs of huge modes that nearly cancel, and broad modes
 * that could not have lasted until the tail. Both fit well, and neither is a resonance of the body.
 */
public final class TailFit {
  /** Caps the growth back to the first frame well short of overflow. */
  private static final double MOST_NEPERS = 100;

  private final Tail tail;
  private final List<Pole> poles;
  private final double ridge;
  private final double[][][] grams;
  private final double[][] correlations;
  private final double[] right;
  private final double[] gains;

  /** Fits with a ridge penalty, in error for each unit of a mode's whole energy. */
  public TailFit(Tail tail, List<Pole> poles, double ridge) {
    this.tail = tail;
    this.poles = List.copyOf(poles);
    this.ridge = ridge;
    grams = tail.grams(poles);
    correlations = new double[poles.size()][];
    right = new double[2 * poles.size()];
    for (int k = 0; k < poles.size(); k++) {
      correlations[k] = tail.correlate(poles.get(k));
      for (int i = 2 * k; i < 2 * k + 2; i++) {
        right[i] = correlations[k][i % 2];
        grams[0][i][i] += penalty(k);
      }
    }
    gains = poles.isEmpty() ? right : LinearSystems.solve(grams[0], right);
  }

  /** The poles, in the order of the gains. */
  public List<Pole> poles() {
    return poles;
  }

  /** For each pole, the amplitudes of its cosine and its sine at the start of the tail. */
  public double[] gains() {
    return gains.clone();
  }

  /** The fitted modes, with the amplitude and phase that each would have had at frame 0. */
  public List<Mode> modes(double rateHz) {
    List<Mode> modes = new ArrayList<>();
    for (int k = 0; k < poles.size(); k++) {
      Pole pole = poles.get(k);
      double gain = Math.hypot(gains[2 * k], gains[2 * k + 1]) * growth(pole, tail.start());
      double phase = Math.atan2(-gains[2 * k + 1], gains[2 * k]) - pole.angle() * tail.start();
      modes.add(pole.toMode(rateHz).withGain(gain, Math.IEEEremainder(phase, 2 * Math.PI)));
    }
    return modes;
  }

  /** How the cost grows as the gains leave their best values: {@code d' matrix d}. */
  public double[][] curvature() {
    return grams[0];
  }

  /** The energy that the modes leave in the tail, plus their penalty. */
  public double cost() {
    return Math.max(0, tail.energy() - Energy.inner(right, gains));
  }

  /** The energy that the modes leave in the tail. */
  public double error() {
    double penalties = 0;
    for (int i = 0; i < gains.length; i++) {
      penalties += penalty(i / 2) * gains[i] * gains[i];
    }
    return Math.max(0, cost() - penalties);
  }

  /** The response, with the modes taken out of its tail. */
  double[] residual() {
    double[] residual = tail.response().clone();
    for (int k = 0; k < poles.size(); k++) {
      poles.get(k).addTo(residual, tail.start(), -gains[2 * k], -gains[2 * k + 1]);
    }
    return residual;
  }

  Tail tail() {
    return tail;
  }

  TailFit withPoles(List<Pole> others) {
    return new TailFit(tail, others, ridge);
  }

  TailFit with(Pole pole) {
    List<Pole> more = new ArrayList<>(poles);
    more.add(pole);
    return withPoles(more);
  }

  TailFit without(List<Pole> unwanted) {
    return withPoles(poles.stream().filter(pole -> !unwanted.contains(pole)).toList());
  }

  /** The pole that was added last. */
  Pole newest() {
    return poles.get(poles.size() - 1);
  }

  TailFit withoutWeakest() {
    double[] contributions = contributions();
    int least = 0;
    for (int k = 1; k < contributions.length; k++) {
      least = contributions[k] < contributions[least] ? k : least;
    }
    List<Pole> fewer = new ArrayList<>(poles);
    fewer.remove(least);
    return withPoles(fewer);
  }

  /**
   * For each pole, by how much the cost would rise without it, if the other gains were refitted.
   */
  double[] contributions() {
    double[][] inverse = LinearSystems.solver(grams[0]).getInverse().getData();
    double[] contributions = new double[poles.size()];
    for (int k = 0; k < contributions.length; k++) {
      double a = gains[2 * k];
      double b = gains[2 * k + 1];
      double aa = inverse[2 * k][2 * k];
      double ab = inverse[2 * k][2 * k + 1];
      double bb = inverse[2 * k + 1][2 * k + 1];
      contributions[k] = (a * a * bb - 2 * a * b * ab + b * b * aa) / (aa * bb - ab * ab);
    }
    return contributions;
  }

  /** The inner products under the weight m, or m squared. */
  double[][] gram(int order) {
    return grams[order];
  }

  /** The inner product of the tail with m times the cosine or sine of the given row. */
  double rampCorrelation(int row) {
    return correlations[row / 2][2 + row % 2];
  }

  /** The penalty on a pole's squared amplitude at the start of the tail. */
  double penalty(int pole) {
    return ridge * wholeEnergy(poles.get(pole), tail.start());
  }

  /** The derivative of the logarithm of the root of {@link #penalty} by the pole's decay. */
  double penaltySlope(int pole) {
    return tail.start() - 1 / (2 * poles.get(pole).decay());
  }

  /** About how much a pole of its own would lower the cost, from what the modes have left. */
  double costReduction(Pole pole, double[] weightedResidual) {
    double[] sums = pole.correlate(weightedResidual, tail.start());
    int frames = weightedResidual.length - tail.start();
    double energy = -Math.expm1(-2 * pole.decay() * frames) / (4 * pole.decay());
    return (sums[0] * sums[0] + sums[1] * sums[1])
        / (energy + ridge * wholeEnergy(pole, tail.start()));
  }

  private static double wholeEnergy(Pole pole, int start) {
    return growth(pole, start) * growth(pole, start) / (4 * pole.decay());
  }

  private static double growth(Pole pole, int frames) {
    return Math.exp(Math.min(MOST_NEPERS, pole.decay() * frames));
  }
}
