package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.Section;
import java.util.ArrayList;
import java.util.List;

/**
 * Fits a delay loop to a row of modes. Its filter is a one-pole loss and a first-order allpass
 * (Jaffe and Smith, 1983). The allpass tunes the loop and, given more of the delay, stretches its
 * partials as stiffness does.
 */
final class LoopFit {
  /** The row's spacing is sought among this many fractions of its smallest gap. */
  private static final int MOST_DIVISIONS = 4;

  /** How far a mode may lie from its harmonic, in spacings, for the row to count as regular. */
  private static final double REGULAR = 0.15;

  /** The allpass is tried with delays that grow by this factor. */
  private static final double DELAY_STEP = 1.15;

  private static final double LEAST_ALLPASS_FRAMES = 0.5;
  private static final double MOST_ALLPASS_SHARE = 0.25;

  /** A loss of this many nepers a trip is as good as total. */
  private static final double TOTAL_LOSS = 10;

  /** An undamped mode is weighed as if it had this loss. */
  private static final double LEAST_LOSS = 1e-9;

  private final List<Mode> row;
  private final int count;
  private final double[] angles;
  private final double[] weights;

  /** How many cycles of each mode fit in one trip: half-integers in a negative loop. */
  private final double[] cycles;

  private double lossGain;
  private double lossPole;

  LoopFit(List<Mode> modes, double sampleRateHz) {
    count = (int) Require.positive("the number of modes", modes.size());
    row = new ArrayList<>();
    for (Mode mode : modes) {
      ImpulseInvariance.requireUnaliased(mode.frequencyHz(), sampleRateHz);
      insertInOrder(mode);
    }
    angles = new double[count];
    weights = new double[count];
    cycles = new double[count];
    double total = 0;
    for (int k = 0; k < count; k++) {
      angles[k] = row.get(k).poleAngleRadians(sampleRateHz);
      weights[k] = row.get(k).gain() * row.get(k).gain() + Double.MIN_NORMAL;
      total += weights[k];
    }
    for (int k = 0; k < count; k++) {
      weights[k] /= total;
    }
    findHarmonics();
    fitLoss(sampleRateHz);
  }

  private void insertInOrder(Mode mode) {
    double frequencyHz = Require.positive("frequencyHz", mode.frequencyHz());
    int place = row.size();
    while (place > 0 && row.get(place - 1).frequencyHz() > frequencyHz) {
      place--;
    }
    if (place > 0 && row.get(place - 1).frequencyHz() == frequencyHz) {
      throw new IllegalArgumentException("two modes of the row lie at frequencyHz " + frequencyHz);
    }
    row.add(place, mode);
  }

  private void findHarmonics() {
    double gap = count == 1 ? angles[0] : 2 * angles[0];
    for (int k = 1; k < count; k++) {
      gap = Math.min(gap, angles[k] - angles[k - 1]);
    }
    for (int division = 1; division <= MOST_DIVISIONS; division++) {
      if (countCycles(gap / division) < REGULAR) {
        return;
      }
    }
    countCycles(gap);
  }

  /** Numbers the modes, following the spacing as it stretches, and returns the worst misfit. */
  private double countCycles(double firstSpacing) {
    cycles[0] = Math.rint(2 * angles[0] / firstSpacing) / 2;
    double misfit = Math.abs(angles[0] / firstSpacing - cycles[0]);
    double spacing = angles[0] / cycles[0];
    for (int k = 1; k < count; k++) {
      double steps = (angles[k] - angles[k - 1]) / spacing;
      cycles[k] = cycles[k - 1] + Math.max(1, Math.rint(steps));
      misfit = Math.max(misfit, Math.abs(cycles[k] - cycles[k - 1] - steps));
      spacing = (angles[k] - angles[k - 1]) / (cycles[k] - cycles[k - 1]);
    }
    return misfit;
  }

  private double periodFrames(int k) {
    return 2 * Math.PI * cycles[k] / angles[k];
  }

  // A one-pole filter's 1 / |H|^2 - 1 is a straight line in 2 - 2 cos(angle). Each point is
  // weighed so that the error is relative: a share of the mode's decay time.
  private void fitLoss(double sampleRateHz) {
    double sum = 0, sumX = 0, sumY = 0, sumXx = 0, sumXy = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      double nepers = Math.PI * row.get(k).bandwidthHz() * periodFrames(k) / sampleRateHz;
      double x = 2 - 2 * Math.cos(angles[k]);
      double y = Math.expm1(2 * Math.min(nepers, TOTAL_LOSS));
      double weight = weights[k] / Math.pow(y + LEAST_LOSS, 2);
      least = Math.min(least, y);
      sum += weight;
      sumX += weight * x;
      sumY += weight * y;
      sumXx += weight * x * x;
      sumXy += weight * x * y;
    }
    double spread = sum * sumXx - sumX * sumX;
    double slope = count > 1 && spread > 0 ? Math.max(0, (sum * sumXy - sumX * sumY) / spread) : 0;
    // Below the row the loop may ring at most twice as long as the row's longest mode.
    double intercept = Math.max(least / 2, (sumY - slope * sumX) / sum);
    double curvature = Math.max(0, (sumXy - intercept * sumX) / sumXx) / (1 + intercept);
    lossGain = 1 / Math.sqrt(1 + intercept);
    lossPole = 2 * curvature / (2 * curvature + 1 + Math.sqrt(4 * curvature + 1));
  }

  DelayLoop loop() {
    double[] wanted = new double[count];
    double level = 0;
    for (int k = 0; k < count; k++) {
      wanted[k] = periodFrames(k) - lagFrames(lossPole, angles[k]);
      level += weights[k] * Math.abs(row.get(k).gain()) * periodFrames(k) / 2;
    }
    int longest = (int) Math.max(1, wanted[0] - LEAST_ALLPASS_FRAMES);
    int bestFrames = longest;
    double bestPole = 0;
    double leastError = Double.POSITIVE_INFINITY;
    double[] errors = new double[count];
    int mostTaken = (int) Math.min(longest - 1, 1 + MOST_ALLPASS_SHARE * longest);
    for (int taken = 0; taken <= mostTaken; taken = 1 + (int) (DELAY_STEP * taken)) {
      int frames = longest - taken;
      // Tune the lowest mode exactly, then share the error among all of them.
      double bias = meanError(wanted, frames, allpassPole(wanted[0] - frames), errors);
      double pole = allpassPole(wanted[0] - frames + bias);
      meanError(wanted, frames, pole, errors);
      double error = 0;
      for (int k = 0; k < count; k++) {
        error += weights[k] * errors[k] * errors[k];
      }
      if (Math.abs(pole) < 1 && error < leastError) {
        leastError = error;
        bestFrames = frames;
        bestPole = pole;
      }
    }
    double b = (cycles[0] == Math.rint(cycles[0]) ? 1 : -1) * lossGain * (1 - lossPole);
    Section filter = new Section(-b * bestPole, b, 0, -lossPole - bestPole, lossPole * bestPole);
    return new DelayLoop(bestFrames, filter, level);
  }

  /** The pole of the allpass that delays the lowest mode by this much. */
  private double allpassPole(double frames) {
    return Math.sin((frames - 1) * angles[0] / 2) / Math.sin((frames + 1) * angles[0] / 2);
  }

  private double meanError(double[] wanted, int frames, double allpassPole, double[] errors) {
    double mean = 0;
    for (int k = 0; k < count; k++) {
      errors[k] = wanted[k] - frames - 1 - 2 * lagFrames(allpassPole, angles[k]);
      mean += weights[k] * errors[k];
    }
    return mean;
  }

  /** The phase delay of 1 / (1 - pole / z). */
  private static double lagFrames(double pole, double angle) {
    return Math.atan2(pole * Math.sin(angle), 1 - pole * Math.cos(angle)) / angle;
  }
}
