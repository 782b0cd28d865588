package dev.tonewood.body.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/**
 * Moves all poles together to where they leave least in the tail: variable projection (Golub and
 * Pereyra) with Kaufman's Jacobian, by the method of Levenberg and Marquardt. The normal equations
 * come in closed form, where a general optimiser would want a row for every frame.
 */
final class Refinement {
  private static final double FIRST_DAMPING = 1e-3;
  private static final double MOST_DAMPING = 1e3;
  private static final double DAMPING_STEP = 8;

  /** No step changes a bandwidth by more than this many nepers. */
  private static final double LONGEST_STEP = 1;

  /** No step moves a frequency by more than this many half bandwidths or spectral bins. */
  private static final double LONGEST_SHIFT = 2;

  private Refinement() {}

  /** Takes steps until one gains less than {@code tolerance} of the cost. */
  static TailFit refine(TailFit first, ModeRange range, int mostSteps, double tolerance) {
    TailFit fit = first;
    double damping = FIRST_DAMPING;
    for (int i = 0; i < mostSteps && damping < MOST_DAMPING && !fit.poles().isEmpty(); i++) {
      TailFit next;
      try {
        next = fit.withPoles(step(fit, damping).stream().map(range::confine).toList());
      } catch (NonPositiveDefiniteMatrixException e) {
        // The tail is too short for the closed forms to tell which way is down.
        break;
      }
      double gain = fit.cost() - next.cost();
      if (gain > 0) {
        fit = next;
        damping /= DAMPING_STEP;
      } else {
        damping = Math.max(FIRST_DAMPING, damping * DAMPING_STEP);
      }
      if (Math.abs(gain) <= tolerance * fit.cost()) {
        break;
      }
    }
    return fit;
  }

  // The unknowns are the gains, then each pole's decay and angle.
  private static List<Pole> step(TailFit fit, double damping) {
    double[] gains = fit.gains();
    int size = gains.length;
    double[][] normal = new double[2 * size][2 * size];
    double[] gradient = new double[2 * size];
    double[] ramps = new double[size];
    for (int i = 0; i < size; i++) {
      System.arraycopy(fit.gram(0)[i], 0, normal[i], 0, size);
      ramps[i] = fit.rampCorrelation(i) - Energy.inner(fit.gram(1)[i], gains);
    }
    double[] mixed = new double[size];
    for (int j = 0; j < size; j++) {
      gradient[size + j] = along(j, gains, ramps);
      for (int i = 0; i < size; i++) {
        normal[i][size + j] = along(j, gains, fit.gram(1)[i]);
        normal[size + j][i] = normal[i][size + j];
        mixed[i] = along(j, gains, fit.gram(2)[i]);
      }
      for (int i = 0; i < size; i++) {
        normal[size + i][size + j] = along(i, gains, mixed);
      }
    }
    addPenalties(fit, normal, gradient);
    for (int j = size; j < 2 * size; j++) {
      normal[j][j] *= 1 + damping;
    }
    return moved(fit, Arrays.copyOfRange(LinearSystems.solve(normal, gradient), size, 2 * size));
  }

  // a cos + b sin changes by -m (a cos + b sin) with its decay, and m (b cos - a sin) with its
  // angle.
  private static double along(int unknown, double[] gains, double[] products) {
    int cosine = unknown & ~1;
    double a = gains[cosine];
    double b = gains[cosine + 1];
    return unknown == cosine
        ? -a * products[cosine] - b * products[cosine + 1]
        : b * products[cosine] - a * products[cosine + 1];
  }

  private static void addPenalties(TailFit fit, double[][] normal, double[] gradient) {
    double[] gains = fit.gains();
    for (int i = 0; i < gains.length; i++) {
      int decay = gains.length + (i & ~1);
      double slope = fit.penaltySlope(i / 2);
      double cross = fit.penalty(i / 2) * gains[i] * slope;
      normal[i][decay] += cross;
      normal[decay][i] += cross;
      normal[decay][decay] += cross * gains[i] * slope;
      gradient[decay] -= cross * gains[i];
    }
  }

  private static List<Pole> moved(TailFit fit, double[] step) {
    int frames = fit.tail().response().length;
    List<Pole> poles = new ArrayList<>();
    for (int k = 0; k < fit.poles().size(); k++) {
      Pole pole = fit.poles().get(k);
      double reach = LONGEST_SHIFT * Math.max(pole.decay(), Math.PI / frames);
      // Stepping in the logarithm keeps every pole stable.
      double decay = pole.decay() * Math.exp(within(step[2 * k] / pole.decay(), LONGEST_STEP));
      poles.add(new Pole(decay, Math.abs(pole.angle() + within(step[2 * k + 1], reach))));
    }
    return poles;
  }

  private static double within(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }
}
