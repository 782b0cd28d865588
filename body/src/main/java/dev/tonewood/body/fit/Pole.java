package dev.tonewood.body.fit;

import dev.tonewood.dsp.Mode;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A pole in the s plane, with time counted in frames: it rings as {@code exp((-decay + i angle)
 * n)}.
 *
 * @param decay nepers a frame
 * @param angle radians a frame
 */
public record Pole(double decay, double angle) {
  /** After this many nepers, 140 dB, a mode adds nothing to a sum. */
  private static final double LIFE_NEPERS = 16;

  private static final int BLOCK_FRAMES = 256;

  /** The pole of a mode. */
  public static Pole of(Mode mode, double rateHz) {
    return new Pole(Math.PI * mode.bandwidthHz() / rateHz, mode.poleAngleRadians(rateHz));
  }

  /** The poles of several modes. */
  public static List<Pole> of(List<Mode> modes, double rateHz) {
    return modes.stream().map(mode -> of(mode, rateHz)).toList();
  }

  /** A mode of unit gain on this pole. */
  public Mode toMode(double rateHz) {
    return Mode.of(angle * rateHz / (2 * Math.PI), decay * rateHz / Math.PI);
  }

  /** The pole in the z plane, raised to a power. */
  public Complex power(double frames) {
    double radius = Math.exp(-decay * frames);
    return new Complex(radius * Math.cos(angle * frames), radius * Math.sin(angle * frames));
  }

  /** How many of the given frames pass before it has died away. */
  public int life(int frames) {
    return (int) Math.min(frames, LIFE_NEPERS / decay + 1);
  }

  /** Adds {@code cosine Re(p^m) + sine Im(p^m)} to a signal, with m counted from {@code start}. */
  public void addTo(double[] signal, int start, double cosine, double sine) {
    Complex step = power(1);
    double stepRe = step.getReal();
    double stepIm = step.getImaginary();
    double re = cosine;
    double im = -sine;
    int end = start + life(signal.length - start);
    for (int n = start; n < end; n++) {
      signal[n] += re;
      double next = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = next;
    }
  }

  /**
   * The sums of {@code x p^m} and of {@code x m p^m}, with m counted from {@code start}: the real
   * and imaginary part of each. The search for modes spends its time here. With m = block + i, the
   * blocks are first added up for each i, since that loop has no chain and the JIT vectorises it.
   */
  double[] correlate(double[] signal, int start) {
    double[] block = new double[BLOCK_FRAMES];
    double[] re = new double[BLOCK_FRAMES];
    double[] im = new double[BLOCK_FRAMES];
    double[] rampRe = new double[BLOCK_FRAMES];
    double[] rampIm = new double[BLOCK_FRAMES];
    Complex stride = power(BLOCK_FRAMES);
    double weightRe = 1;
    double weightIm = 0;
    int frames = life(signal.length - start);
    for (int m = 0; m < frames; m += BLOCK_FRAMES) {
      int count = Math.min(BLOCK_FRAMES, frames - m);
      System.arraycopy(signal, start + m, block, 0, count);
      add(block, count, weightRe, weightIm, re, im);
      add(block, count, m * weightRe, m * weightIm, rampRe, rampIm);
      double next = weightRe * stride.getReal() - weightIm * stride.getImaginary();
      weightIm = weightRe * stride.getImaginary() + weightIm * stride.getReal();
      weightRe = next;
    }
    return overBlock(re, im, rampRe, rampIm);
  }

  private static void add(
      double[] block, int count, double weightRe, double weightIm, double[] re, double[] im) {
    for (int i = 0; i < count; i++) {
      re[i] += weightRe * block[i];
      im[i] += weightIm * block[i];
    }
  }

  // The sums over i, by Horner's rule.
  private double[] overBlock(double[] re, double[] im, double[] rampRe, double[] rampIm) {
    Complex step = power(1);
    double stepRe = step.getReal();
    double stepIm = step.getImaginary();
    double sumRe = 0;
    double sumIm = 0;
    double rampSumRe = 0;
    double rampSumIm = 0;
    for (int i = BLOCK_FRAMES - 1; i >= 0; i--) {
      double next = sumRe * stepRe - sumIm * stepIm + re[i];
      sumIm = sumRe * stepIm + sumIm * stepRe + im[i];
      sumRe = next;
      next = rampSumRe * stepRe - rampSumIm * stepIm + rampRe[i] + i * re[i];
      rampSumIm = rampSumRe * stepIm + rampSumIm * stepRe + rampIm[i] + i * im[i];
      rampSumRe = next;
    }
    return new double[] {sumRe, sumIm, rampSumRe, rampSumIm};
  }
}
