package dev.tonewood.body.figures;

import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The poles of a body's overlapping modes, the same at every sample rate. A mode with the complex
 * gain g answers an impulse with the real part of g (1 - exp(-a t)) exp(-s t + j w t), so it builds
 * up before it decays and the sum starts with no click.
 *
 * <p>Gains are held as {re, im} pairs in one array. Gains of unit size and random phase give a
 * response of unit mean power.
 */
final class DenseModes {
  private static final double LOWEST_HZ = 20;
  private static final double HIGHEST_HZ = 20_000;

  /** Modes in one bandwidth. With fewer, the gains cannot shape the response between them. */
  private static final double OVERLAP = 1.5;

  /** Modes on either side of a frequency that count there. The others add under 1% of the power. */
  private static final int REACH = 12;

  /** In time constants: a mode is followed until it is 52 dB down. */
  private static final double MODE_LAGS = 6;

  private static final double SHORTEST_ATTACK_SECONDS = 1e-4;

  private final double[] frequenciesHz;
  private final double[] decaysPerSecond;
  private final double[] scales;
  private final double attackPerSecond;

  DenseModes(BodyFigures.Dense figures, SplittableRandom random) {
    attackPerSecond = 1 / Math.max(SHORTEST_ATTACK_SECONDS, figures.attackSeconds());
    List<Mode> modes = new ArrayList<>();
    for (double hz = LOWEST_HZ; hz < HIGHEST_HZ; ) {
      double bandwidthHz = figures.bandwidthHzAt(hz);
      modes.add(Mode.of(hz, bandwidthHz));
      hz += bandwidthHz / OVERLAP * (0.5 + random.nextDouble());
    }
    frequenciesHz = new double[modes.size()];
    decaysPerSecond = new double[modes.size()];
    scales = new double[modes.size()];
    for (int k = 0; k < scales.length; k++) {
      double s = Math.PI * modes.get(k).bandwidthHz();
      double a = attackPerSecond;
      double envelopeEnergy = a * a / (2 * s * (s + a) * (2 * s + a));
      frequenciesHz[k] = modes.get(k).frequencyHz();
      decaysPerSecond[k] = s;
      scales[k] = Math.sqrt(modes.get(k).bandwidthHz() / OVERLAP / envelopeEnergy);
    }
  }

  int count() {
    return scales.length;
  }

  double frequencyHz(int mode) {
    return frequenciesHz[mode];
  }

  /** The first mode at or above a frequency, or the last. */
  int modeAbove(double frequencyHz) {
    int found = Arrays.binarySearch(frequenciesHz, frequencyHz);
    return Math.min(count() - 1, found >= 0 ? found : -found - 1);
  }

  double bandwidthHz(int mode) {
    return decaysPerSecond[mode] / Math.PI;
  }

  double[] randomGains(double size, SplittableRandom random) {
    double[] gains = new double[2 * count()];
    for (int k = 0; k < count(); k++) {
      double phase = 2 * Math.PI * random.nextDouble();
      gains[2 * k] = size * Math.cos(phase);
      gains[2 * k + 1] = size * Math.sin(phase);
    }
    return gains;
  }

  /** How the gains sum at a frequency. Each mode gives a / ((s + j d) (s + a + j d)), d from w. */
  Probe probe(double frequencyHz) {
    int centre = modeAbove(frequencyHz);
    int first = Math.max(0, centre - REACH);
    double[] weights = new double[2 * (Math.min(count(), centre + REACH) - first)];
    for (int i = 0; i < weights.length; i += 2) {
      int k = first + i / 2;
      double s = decaysPerSecond[k];
      double d = 2 * Math.PI * (frequencyHz - frequenciesHz[k]);
      double re = s * (s + attackPerSecond) - d * d;
      double im = d * (2 * s + attackPerSecond);
      double size = scales[k] * attackPerSecond / (re * re + im * im);
      weights[i] = size * re;
      weights[i + 1] = -size * im;
    }
    return new Probe(first, weights);
  }

  /** The time in which the slowest mode builds up and falls by a number of time constants. */
  double seconds(double lags) {
    double slowest = Double.POSITIVE_INFINITY;
    for (double decay : decaysPerSecond) {
      slowest = Math.min(slowest, decay);
    }
    return lags / slowest + 1 / (attackPerSecond + slowest);
  }

  /** The impulse responses of two sets of gains, from the modes that lie under half the rate. */
  double[][] responses(double[] midGains, double[] sideGains, double sampleRateHz, int frames) {
    double[][] sums = new double[2][frames];
    for (int k = 0; k < count() && frequenciesHz[k] < sampleRateHz / 2; k++) {
      int length = (int) Math.min(frames, 2 + MODE_LAGS * sampleRateHz / decaysPerSecond[k]);
      addRinging(k, midGains, sideGains, sampleRateHz, sums, length);
    }
    double unbuilt = 1;
    double fall = Math.exp(-attackPerSecond / sampleRateHz);
    for (int n = 0; unbuilt > 1e-9 && n < frames; n++) {
      sums[0][n] *= 1 - unbuilt;
      sums[1][n] *= 1 - unbuilt;
      unbuilt *= fall;
    }
    return sums;
  }

  // Each follows y[n] = a1 y[n - 1] - a2 y[n - 2]. Two at once take no longer than one.
  private void addRinging(
      int k, double[] midGains, double[] sideGains, double rateHz, double[][] sums, int frames) {
    double radius = Math.exp(-decaysPerSecond[k] / rateHz);
    double re = radius * Math.cos(2 * Math.PI * frequenciesHz[k] / rateHz);
    double im = radius * Math.sin(2 * Math.PI * frequenciesHz[k] / rateHz);
    double a1 = 2 * re;
    double a2 = radius * radius;
    double size = 2 * scales[k] / rateHz;
    double mid = size * midGains[2 * k];
    double nextMid = mid * re - size * midGains[2 * k + 1] * im;
    double side = size * sideGains[2 * k];
    double nextSide = side * re - size * sideGains[2 * k + 1] * im;
    double[] midSum = sums[0];
    double[] sideSum = sums[1];
    for (int n = 0; n < frames; n++) {
      midSum[n] += mid;
      sideSum[n] += side;
      double laterMid = a1 * nextMid - a2 * mid;
      double laterSide = a1 * nextSide - a2 * side;
      mid = nextMid;
      side = nextSide;
      nextMid = laterMid;
      nextSide = laterSide;
    }
  }
}
