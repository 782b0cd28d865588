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

  private static final int BLOCK_FRAMES = 64;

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
   * and imaginary part of each. The search for modes spends its time here. Horner's rule runs over
   * blocks, so that the inner loop is a plain dot product.
   */
  double[] correlate(double[] signal, int start) {
    double[] powers = tabledPowers();
    Complex step = power(BLOCK_FRAMES);
    double[] sums = new double[4];
    double[] block = new double[4];
    int frames = life(signal.length - start);
    for (int m = (frames - 1) / BLOCK_FRAMES * BLOCK_FRAMES; m >= 0; m -= BLOCK_FRAMES) {
      dot(signal, start + m, Math.min(BLOCK_FRAMES, frames - m), powers, block);
      block[2] += m * block[0];
      block[3] += m * block[1];
      for (int i = 0; i < sums.length; i += 2) {
        double re = sums[i] * step.getReal() - sums[i + 1] * step.getImaginary();
        double im = sums[i] * step.getImaginary() + sums[i + 1] * step.getReal();
        sums[i] = re + block[i];
        sums[i + 1] = im + block[i + 1];
      }
    }
    return sums;
  }

  private double[] tabledPowers() {
    double[] powers = new double[4 * BLOCK_FRAMES];
    Complex step = power(1);
    double re = 1;
    double im = 0;
    for (int m = 0; m < BLOCK_FRAMES; m++) {
      powers[4 * m] = re;
      powers[4 * m + 1] = im;
      powers[4 * m + 2] = m * re;
      powers[4 * m + 3] = m * im;
      re = powers[4 * m] * step.getReal() - im * step.getImaginary();
      im = powers[4 * m] * step.getImaginary() + im * step.getReal();
    }
    return powers;
  }

  private static void dot(double[] signal, int from, int frames, double[] powers, double[] into) {
    double re = 0;
    double im = 0;
    double rampRe = 0;
    double rampIm = 0;
    for (int m = 0; m < frames; m++) {
      double x = signal[from + m];
      re += x * powers[4 * m];
      im += x * powers[4 * m + 1];
      rampRe += x * powers[4 * m + 2];
      rampIm += x * powers[4 * m + 3];
    }
    into[0] = re;
    into[1] = im;
    into[2] = rampRe;
    into[3] = rampIm;
  }
}
