package dev.tonewood.string.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Decibels;
import java.util.ArrayList;
import java.util.List;

/**
 * A string's partials as coefficients at one sample rate. Any number of strings can share it.
 *
 * <p>A mode with pole p, residue r and state z goes on as Re(r z p^n). Over a span of a few
 * milliseconds, both modes of a partial are nearly the same steady carrier under a straight complex
 * envelope, Re((a + b t) exp(j w t)), with t counted from the middle of the span. So the carrier is
 * tabled, for half a span because of its symmetry, and only a and b are worked out as it plays. The
 * states advance exactly, so no error builds up.
 *
 * <p>Only the cosine is tabled, so that a pedalled chord's tables fit the cache. The sines are
 * taken from the sum of cosines, since 2 sin(w) sin(w t) = cos(w (t - 1)) - cos(w (t + 1)).
 */
public final class PartialBank {
  /** The frames that a string rings at a time. */
  public static final int BLOCK_FRAMES = 256;

  /** The most partials that a string may have. */
  public static final int MOST_PARTIALS = 160;

  private static final int SHORTEST_SPAN = 64;

  /** What the vector kernel reads in one pass. */
  private static final int SHORTEST_CARRIER = 64;

  /** For each mode, complex factors that take its state to a, to b, and to the next span. */
  static final int STEP_SIZE = 6;

  private static final double ENVELOPE_ERROR_DB = -83;

  final int count;
  final int linearCount;
  final int spanFrames;
  final double sampleRateHz;

  /** For each mode: the pole's radius and angle. */
  final double[] polar;

  /** For each mode, as real and imaginary parts. */
  final double[] poles;

  final double[] residues;
  final double[] steps;
  final float[][] cosines;

  /** For each partial: the cosine just past its table, and 1 / (2 sin w). */
  final float[] edges;

  final double[] sineScales;

  /**
   * Tables the partials.
   *
   * @param linear the partials that the string's input drives
   * @param phantom the partials that its second input drives
   * @param weights how strongly the input will drive each of them, which decides the span
   */
  public PartialBank(
      List<Partial> linear, List<Partial> phantom, double[] weights, double sampleRateHz) {
    List<Partial> partials = new ArrayList<>(linear);
    partials.addAll(phantom);
    if (partials.size() > MOST_PARTIALS) {
      throw new IllegalArgumentException(partials.size() + " partials, over " + MOST_PARTIALS);
    }
    this.sampleRateHz = sampleRateHz;
    count = partials.size();
    linearCount = linear.size();
    spanFrames = longestSpan(linear, weights);
    polar = new double[4 * count];
    poles = new double[4 * count];
    residues = new double[4 * count];
    steps = new double[2 * STEP_SIZE * count];
    cosines = new float[count][Math.max(SHORTEST_CARRIER, spanFrames / 2)];
    edges = new float[count];
    sineScales = new double[count];
    for (int k = 0; k < count; k++) {
      double carrier = 2 * Math.PI * partials.get(k).frequencyHz() / sampleRateHz;
      tableCarrier(carrier, cosines[k]);
      edges[k] = (float) Math.cos(carrier * (spanFrames + 1) / 2);
      sineScales[k] = 0.5 / Math.sin(carrier);
      describe(2 * k, partials.get(k).first(), carrier);
      describe(2 * k + 1, partials.get(k).second(), carrier);
    }
  }

  /** The number of partials. */
  public int count() {
    return count;
  }

  private void describe(int index, Mode mode, double carrier) {
    double decay = -Math.PI * mode.bandwidthHz() / sampleRateHz;
    double angle = mode.poleAngleRadians(sampleRateHz);
    polar[2 * index] = Math.exp(decay);
    polar[2 * index + 1] = angle;
    store(poles, 2 * index, polar[2 * index], angle);
    store(residues, 2 * index, mode.gain(), mode.phaseRadians());

    int at = STEP_SIZE * index;
    double middle = (spanFrames + 1) / 2.0;
    store(steps, at, mode.gain() * Math.exp(decay * middle), mode.phaseRadians() + angle * middle);
    store(steps, at + 4, Math.exp(decay * spanFrames), angle * spanFrames);
    double re = steps[at];
    double im = steps[at + 1];
    double drift = angle - carrier;
    steps[at + 2] = re * decay - im * drift;
    steps[at + 3] = re * drift + im * decay;
    // The best line through exp(d t) is lifted by the mean of its square term.
    double lift = spanFrames * spanFrames / 24.0;
    steps[at] += lift * (steps[at + 2] * decay - steps[at + 3] * drift);
    steps[at + 1] += lift * (steps[at + 2] * drift + steps[at + 3] * decay);
  }

  // What a line leaves of exp(d t) over N frames has the RMS value |d N|^2 / sqrt(720).
  private int longestSpan(List<Partial> partials, double[] weights) {
    double energy = 0;
    double error = 0;
    for (int k = 0; k < partials.size(); k++) {
      for (int m = 0; m < 2; m++) {
        Mode mode = partials.get(k).mode(m);
        double decay = Math.PI * mode.bandwidthHz();
        double drift = 2 * Math.PI * (mode.frequencyHz() - partials.get(k).frequencyHz());
        double square = (decay * decay + drift * drift) / (sampleRateHz * sampleRateHz);
        double amplitude = weights[k] * mode.gain();
        double share = amplitude * amplitude / Math.max(decay, 1);
        energy += share;
        error += share * square * square / 720;
      }
    }
    int span = BLOCK_FRAMES;
    double allowed = energy * Decibels.toGain(2 * ENVELOPE_ERROR_DB);
    while (span > SHORTEST_SPAN && error * Math.pow(span, 4) > allowed) {
      span /= 2;
    }
    return span;
  }

  private static void tableCarrier(double angle, float[] cosines) {
    double re = Math.cos(angle / 2);
    double im = Math.sin(angle / 2);
    double turnRe = re * re - im * im;
    double turnIm = 2 * re * im;
    for (int i = 0; i < cosines.length; i++) {
      cosines[i] = (float) re;

      double next = re * turnRe - im * turnIm;
      im = re * turnIm + im * turnRe;
      re = next;
    }
  }

  static void store(double[] into, int at, double radius, double angle) {
    into[at] = radius * Math.cos(angle);
    into[at + 1] = radius * Math.sin(angle);
  }
}
