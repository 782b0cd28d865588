package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.Section;
import java.util.List;

/**
 * Takes modes from the s plane to any sample rate by sampling their impulse response, so that every
 * frequency and decay time holds exactly (J. O. Smith, Physical Audio Signal Processing).
 */
public final class ImpulseInvariance {
  private ImpulseInvariance() {}

  /**
   * The section whose impulse response is the mode's samples. To keep the height of the mode's peak
   * from one rate to another, divide its gain by the rate.
   *
   * @throws IllegalArgumentException if the mode is above half the rate, where it would alias
   */
  public static Section section(Mode mode, double sampleRateHz) {
    requireUnaliased(mode.frequencyHz(), sampleRateHz);
    Section poles = Section.allPole(mode, sampleRateHz);
    Complex amplitude = Poles.amplitude(mode);
    double b1 = -amplitude.times(Poles.digital(mode, sampleRateHz).conjugate()).re();
    return new Section(amplitude.re(), b1, 0, poles.a1(), poles.a2());
  }

  /** The samples of modes in parallel, leaving out those above half the rate. */
  public static double[] response(List<Mode> modes, double sampleRateHz, int frames) {
    Require.positive("sampleRateHz", sampleRateHz);
    Require.notNegative("frames", frames);
    double[] response = new double[frames];
    for (Mode mode : modes) {
      if (!aliases(mode.frequencyHz(), sampleRateHz)) {
        addSamples(Poles.amplitude(mode), Poles.digital(mode, sampleRateHz), response);
      }
    }
    return response;
  }

  private static void addSamples(Complex amplitude, Complex pole, double[] sum) {
    double re = amplitude.re();
    double im = amplitude.im();
    for (int n = 0; n < sum.length && Math.abs(re) + Math.abs(im) > Double.MIN_NORMAL; n++) {
      sum[n] += re;
      double nextRe = re * pole.re() - im * pole.im();
      im = re * pole.im() + im * pole.re();
      re = nextRe;
    }
  }

  static void requireUnaliased(double frequencyHz, double sampleRateHz) {
    if (aliases(frequencyHz, Require.positive("sampleRateHz", sampleRateHz))) {
      throw new IllegalArgumentException(
          "frequencyHz " + frequencyHz + " is above half the sample rate of " + sampleRateHz);
    }
  }

  // In float, since a real negative pole may be rounded to just over half the rate.
  private static boolean aliases(double frequencyHz, double sampleRateHz) {
    return (float) frequencyHz > (float) (sampleRateHz / 2);
  }
}
