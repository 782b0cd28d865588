package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.Section;
import java.util.List;

/**
 * A filtered delay loop, {@code gain / (1 - filter(z) z^-delayFrames)}: a whole row of nearly
 * harmonic modes at the cost of one section (J. O. Smith, Physical Audio Signal Processing). A
 * filter near -1 leaves the odd harmonics of half the loop's frequency.
 *
 * @param delayFrames the length of the delay line, at least 1
 * @param filter the loss and fine tuning of one trip; it may not amplify any frequency
 * @param gain the gain of the input
 */
public record DelayLoop(int delayFrames, Section filter, double gain) {
  private static final double STABILITY_SLACK = 1e-12;

  /** Refuses a loop that could grow. */
  public DelayLoop {
    Require.positive("delayFrames", delayFrames);
    Require.finite("gain", gain);
    if (Math.abs(filter.a2()) >= 1 || Math.abs(filter.a1()) >= 1 + filter.a2()) {
      throw new IllegalArgumentException("filter is unstable: " + filter);
    }
    if (amplifies(filter)) {
      throw new IllegalArgumentException("filter amplifies, so the loop is unstable: " + filter);
    }
  }

  /**
   * The loop nearest to a row of modes in tuning, decay and level, the stronger modes counting for
   * more. It finds which harmonics they are, and is negative if they are all odd. The loop also
   * rings at the harmonics that the row leaves out, and all of its modes start alike, as cosines.
   *
   * @throws IllegalArgumentException if there are no modes, or one is not between 0 Hz and half the
   *     rate
   */
  public static DelayLoop fit(List<Mode> modes, double sampleRateHz) {
    return new LoopFit(modes, sampleRateHz).loop();
  }

  /** Filters a whole signal from rest. */
  public double[] filter(double[] input) {
    double[] output = new double[input.length];
    double s1 = 0;
    double s2 = 0;
    for (int n = 0; n < input.length; n++) {
      double delayed = n < delayFrames ? 0 : output[n - delayFrames];
      double echo = filter.b0() * delayed + s1;
      s1 = filter.b1() * delayed + s2 - filter.a1() * echo;
      s2 = filter.b2() * delayed - filter.a2() * echo;
      output[n] = gain * input[n] + echo;
    }
    return output;
  }

  // |B|^2 - |A|^2 is a parabola in cos(angle), so its ends and its vertex settle the matter.
  private static boolean amplifies(Section f) {
    double square = 4 * (f.b0() * f.b2() - f.a2());
    double linear = 2 * (f.b1() * (f.b0() + f.b2()) - f.a1() * (1 + f.a2()));
    double constant =
        Math.pow(f.b0() - f.b2(), 2) + f.b1() * f.b1() - Math.pow(1 - f.a2(), 2) - f.a1() * f.a1();
    double peak = square + Math.abs(linear) + constant;
    if (Math.abs(linear) < -2 * square) {
      peak = constant - linear * linear / (4 * square);
    }
    return peak > STABILITY_SLACK;
  }
}
